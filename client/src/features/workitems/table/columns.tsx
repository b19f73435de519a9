import type { WorkSummary } from '@cornerstone/contracts';
import { PanelRightOpen } from 'lucide-react';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { Link } from 'react-router';
import { useFormat } from '@/lib';
import { CompactRow, type Column } from '@/ui/table';
import { DurationField, StatusField, TitleField } from '../fields';
import { CriticalIcon, StatusIcon } from '../icons';
import { usePanelRoute } from '../usePanelRoute';
import { useSlack } from '../useSlack';
import styles from './table.module.css';

export function useColumns(): Column<WorkSummary>[] {
  const { t } = useTranslation('workitems');
  const format = useFormat();

  return useMemo(() => {
    const date = { width: '7.5rem', sortable: true };
    return [
      {
        id: 'title',
        header: t('fields.title'),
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
        width: '10.5rem',
        optional: true,
        sortable: true,
        editable: true,
        cell: (item) => <StatusField item={item} cell />,
      },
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
      { id: 'open', header: t('table.details'), width: '3rem', hideHeader: true, cell: (item) => <Open item={item} /> },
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
  const { t } = useTranslation('workitems');
  const label = t('table.open', { title: item.title });
  return (
    <Link to={usePanelRoute().hrefOf(item.id)} className={styles.open} aria-label={label} title={t('table.details')}>
      <PanelRightOpen />
    </Link>
  );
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
