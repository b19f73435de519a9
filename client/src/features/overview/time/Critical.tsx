import type { Timeline } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useTimeline } from '@/features/workitems';
import { useFormat } from '@/lib';
import { LinkRow, LinkRows } from '@/ui';
import { CardView, Note } from '../frame/Card';
import { openWork } from './openWork';

const MOST_ROWS = 3;

/** The next work on the critical path, with whoever must keep its dates. */
export function Critical() {
  return <CardView query={useTimeline()}>{(timeline) => <NextOnPath timeline={timeline} />}</CardView>;
}

function NextOnPath({ timeline }: { timeline: Timeline }) {
  const { t } = useTranslation('overview');
  const format = useFormat();
  const path = new Set(timeline.criticalPath);
  const items = openWork(timeline).filter(({ id }) => path.has(id));
  if (items.length === 0) return <Note>{t('critical.none')}</Note>;
  return (
    <>
      <Note>{t('critical.summary', { count: items.length })}</Note>
      <LinkRows>
        {items.slice(0, MOST_ROWS).map((item) => (
          <LinkRow
            key={item.id}
            href={`/schedule/items/${item.id}`}
            title={item.title}
            figure={format.dateRange(item.startDate, item.endDate, 'short')}
            detail={item.assignedVendor?.name ?? item.assignedUser?.displayName}
          />
        ))}
      </LinkRows>
    </>
  );
}
