import type { Defect } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { awaitsRepair, useDefects } from '@/features/defects';
import { PhotoSection } from '@/features/photos';
import { areaPath } from '@/features/project';
import { useFormat, useUrlState } from '@/lib';
import { Badge, Disclosure, QueryView, Row, Section, SidePanel, Stack, ValueText } from '@/ui';
import { FixedButton } from './FixedButton';
import { Task, Tasks } from './Task';

export function MyDefects() {
  const { t } = useTranslation('contractor');
  const query = useDefects();
  const [openId, setOpenId] = useUrlState('defect');
  const defects = query.data ?? [];
  const due = defects.filter(awaitsRepair);
  const fixed = defects.filter((defect) => !awaitsRepair(defect));
  const open = defects.find(({ id }) => id === openId);
  return (
    <>
      <Section title={t('defects.title')} description={query.data && due.length === 0 && t('defects.none')}>
        <QueryView query={query}>{() => due.length > 0 && <DefectList defects={due} />}</QueryView>
        {fixed.length > 0 && (
          <Disclosure title={t('defects.fixed', { count: fixed.length })}>
            <DefectList defects={fixed} />
          </Disclosure>
        )}
      </Section>
      {open && <DefectPanel key={open.id} defect={open} onClose={() => setOpenId(null)} />}
    </>
  );
}

function DefectList({ defects }: { defects: Defect[] }) {
  const { t } = useTranslation('defects');
  return (
    <Tasks>
      {defects.map((defect) => (
        <Task
          key={defect.id}
          title={t('name', { number: defect.number, title: defect.title })}
          search={`defect=${defect.id}`}
          thumbnailUrl={defect.thumbnailUrl}
          action={<FixedButton defect={defect} />}
        >
          {defect.area && <p>{areaPath(defect.area)}</p>}
          <Standing defect={defect} />
        </Task>
      ))}
    </Tasks>
  );
}

function DefectPanel({ defect, onClose }: { defect: Defect; onClose: () => void }) {
  const { t } = useTranslation(['contractor', 'defects']);
  const { id, number, title, area, description } = defect;
  return (
    <SidePanel title={t('defects:name', { number, title })} onClose={onClose}>
      <Stack>
        <Standing defect={defect} />
        {area && <ValueText label={t('where')} text={areaPath(area)} />}
        {description && <ValueText label={t('description')} text={description} />}
      </Stack>
      <PhotoSection owner={{ entityType: 'defect', entityId: id }} />
      <FixedButton defect={defect} />
    </SidePanel>
  );
}

const TONES = { reported_fixed: 'info', rejected: 'warning', accepted: 'success' } as const;

/** Whether the owners have sent their notice yet is their own affair. */
function Standing({ defect }: { defect: Defect }) {
  const { t } = useTranslation('defects');
  const { date } = useFormat();
  const { status, deadline, isOverdue } = defect;
  return (
    <Row gap={1}>
      {status !== 'open' && status !== 'notified' && <Badge tone={TONES[status]}>{t(`status.${status}`)}</Badge>}
      {awaitsRepair(defect) && deadline && (
        <Badge tone={isOverdue ? 'danger' : 'neutral'}>
          {t(isOverdue ? 'overdue' : 'due', { date: date(deadline) })}
        </Badge>
      )}
    </Row>
  );
}
