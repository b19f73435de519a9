import type { WorkSummary } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { areaPath } from '@/features/project';
import { today, useFormat, useUrlState } from '@/lib';
import { Disclosure, QueryView, Section } from '@/ui';
import { useMyWork } from './api';
import { StatusButton } from './StatusButton';
import { Task, Tasks } from './Task';
import { WorkPanel } from './WorkPanel';

export function MyDates() {
  const [openId, setOpenId] = useUrlState('item');
  return (
    <>
      <QueryView query={useMyWork()}>{(work) => <Groups work={work} />}</QueryView>
      {openId && <WorkPanel key={openId} id={openId} onClose={() => setOpenId(null)} />}
    </>
  );
}

function groupOf({ status, startDate }: WorkSummary) {
  if (status === 'completed') return 'done';
  return status === 'in_progress' || startDate <= today() ? 'now' : 'coming';
}

function Groups({ work }: { work: WorkSummary[] }) {
  const { t } = useTranslation('contractor');
  const [now, coming, done] = (['now', 'coming', 'done'] as const).map((group) => {
    const items = work.filter((item) => groupOf(item) === group);
    return items.length > 0 && items;
  });
  return (
    <>
      {now && (
        <Section title={t('dates.now')}>
          <WorkList items={now} />
        </Section>
      )}
      {coming && (
        <Section title={t('dates.coming')} description={t('dates.mayMove')}>
          <WorkList items={coming} />
        </Section>
      )}
      {done && (
        <Disclosure title={t('dates.done', { count: done.length })}>
          <WorkList items={done.toReversed()} />
        </Disclosure>
      )}
    </>
  );
}

function WorkList({ items }: { items: WorkSummary[] }) {
  const { dateRange } = useFormat();
  return (
    <Tasks>
      {items.map((item) => (
        <Task key={item.id} title={item.title} search={`item=${item.id}`} action={<StatusButton item={item} />}>
          <p>{dateRange(item.startDate, item.endDate)}</p>
          {item.area && <p>{areaPath(item.area)}</p>}
        </Task>
      ))}
    </Tasks>
  );
}
