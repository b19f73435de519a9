import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { toIsoDate } from '@/lib/days';
import type { Row } from './model/rows';

/** Says in words what a row draws. */
export function useRowWords() {
  const { t } = useTranslation(['gantt', 'workitems']);
  const format = useFormat();

  function dates(row: Row, style: 'short' | 'medium'): string {
    if (row.kind === 'group') return '';
    if (row.kind === 'work') return format.dateRange(row.item.startDate, row.item.endDate, style);
    return format.date(row.date, style);
  }

  /** Empty unless the row is behind what was promised. */
  function lateness(row: Row): string {
    if (row.kind === 'milestone' && row.daysLate > 0) return t('daysLate', { count: row.daysLate });
    return row.kind === 'delivery' && row.delivery.isLate ? t('late') : '';
  }

  function details(row: Row): (string | false | undefined)[] {
    switch (row.kind) {
      case 'work':
        return [t(`workitems:status.${row.item.status}`), row.float && t('floatDays', { count: row.item.totalFloat })];
      case 'milestone':
        return [
          t(row.milestone.isCompleted ? 'milestoneReached' : 'milestone'),
          t('targetOn', { date: format.date(row.milestone.targetDate) }),
        ];
      case 'delivery':
        return [
          t(row.delivery.status === 'arrived' ? 'delivered' : 'delivery'),
          row.window &&
            t('window', { dates: format.dateRange(toIsoDate(row.window.start), toIsoDate(row.window.end - 1)) }),
        ];
      case 'group':
        return [t('group.size', { count: row.size })];
    }
  }

  const describe = (row: Row) =>
    [row.title, dates(row, 'medium'), ...details(row), lateness(row), row.critical && t('critical')]
      .filter(Boolean)
      .join(', ');

  return { dates, lateness, describe };
}
