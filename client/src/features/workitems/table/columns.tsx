import type { WorkSummary } from '@cornerstone/contracts';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { areaPath } from '@/features/project';
import { useFormat } from '@/lib';
import { CompactRow, OpenLink, type Column } from '@/ui/table';
import { assigneeOf } from '../assignment';
import { DurationField, StatusField, TitleField } from '../fields';
import { CriticalIcon, StatusIcon } from '../icons';
import { usePanelRoute } from '../usePanelRoute';
import { useSlack } from '../useSlack';
import styles from './table.module.css';

export function useColumns(): Column<WorkSummary>[] {
  const { t } = useTranslation(['workitems', 'common']);
  const format = useFormat();

  return useMemo(() => {
    const date = { width: '7.5rem', sortable: true };
    const name = { width: 'minmax(6rem, 1fr)', optional: true };
    return [
      {
        id: 'title',
        header: t('fields.title'),
        width: 'minmax(9rem, 2fr)',
        sortable: true,
        cell: (item) => (
          <div className={styles.withIcon}>
            <StatusIcon status={item.status} />
            <TitleField item={item} cell />
          </div>
        ),
      },
      {
        id: 'status',
        header: t('fields.status'),
        width: '9.5rem',
        optional: true,
        sortable: true,
        editable: true,
        cell: (item) => <StatusField item={item} cell />,
      },
      { id: 'assignee', header: t('fields.assignee'), ...name, cell: (item) => assigneeOf(item)?.label },
      { id: 'phase', header: t('fields.phase'), ...name, hidden: true, cell: (item) => item.phase },
      { id: 'area', header: t('fields.area'), ...name, hidden: true, cell: ({ area }) => area && areaPath(area) },
      {
        id: 'duration',
        header: t('fields.days'),
        width: '4.5rem',
        align: 'end',
        editable: true,
        cell: (item) => <DurationField item={item} cell />,
      },
      {
        id: 'start_date',
        header: t('fields.start'),
        ...date,
        align: 'end',
        cell: (item) => format.date(item.startDate),
      },
      { id: 'end_date', header: t('fields.end'), ...date, align: 'end', cell: (item) => format.date(item.endDate) },
      {
        id: 'slack',
        header: t('fields.slack'),
        width: '10rem',
        optional: true,
        align: 'end',
        cell: (item) => <Slack item={item} />,
      },
      {
        id: 'open',
        header: t('common:list.details'),
        width: '3rem',
        hideHeader: true,
        cell: (item) => <Open item={item} />,
      },
    ];
  }, [t, format]);
}

function Slack({ item }: { item: WorkSummary }) {
  const { t } = useTranslation('workitems');
  const days = useSlack(item.id);
  if (days === undefined) return null;
  if (days > 0) return <span className={styles.muted}>{t('slack.days', { count: days })}</span>;
  return (
    <span className={styles.critical}>
      <CriticalIcon />
      {t('slack.critical')}
    </span>
  );
}

function Open({ item }: { item: WorkSummary }) {
  return <OpenLink to={usePanelRoute().hrefOf(item.id)} name={item.title} />;
}

export function CompactWorkItem({ item }: { item: WorkSummary }) {
  const { t } = useTranslation('workitems');
  const format = useFormat();
  const isCritical = useSlack(item.id) === 0;
  return (
    <CompactRow
      to={usePanelRoute().hrefOf(item.id)}
      icon={<StatusIcon status={item.status} />}
      title={item.title}
      detail={`${format.dateRange(item.startDate, item.endDate)} · ${t(`status.${item.status}`)}`}
      trailing={
        isCritical && (
          <span role="img" aria-label={t('slack.critical')}>
            <CriticalIcon />
          </span>
        )
      }
    />
  );
}
