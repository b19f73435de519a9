import type { AttentionItem, AttentionKind } from '@cornerstone/contracts';
import { parseDate } from '@internationalized/date';
import { AlarmClock, Undo2 } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { today } from '@/lib';
import { IconButton, Menu, MenuItem, toast } from '@/ui';
import { useSnoozes } from './api';
import { useDay } from './useSentence';

const SPANS = [
  { id: 'day', length: { days: 1 } },
  { id: 'week', length: { weeks: 1 } },
  { id: 'month', length: { months: 1 } },
] as const;

/** Money or a right is lost on their date, which a snooze must not pass unnoticed. */
const LAPSING: AttentionKind[] = ['discount_lapsing', 'grant_deadline', 'warranty_ending'];

export function Snooze({ item, describedBy }: { item: AttentionItem; describedBy: string }) {
  const { t } = useTranslation('attention');
  const day = useDay();
  const { snooze, wake } = useSnoozes();
  const { key, kind, date, daysLeft, snoozedUntil } = item;
  const button = { size: 'sm', 'aria-describedby': describedBy } as const;

  async function snoozeUntil(until: string) {
    await snooze(key, until);
    toast.undo(t('snooze.done', { date: day(until) }), () => wake(key));
  }

  if (snoozedUntil) return <IconButton {...button} icon={Undo2} label={t('snooze.wake')} onPress={() => wake(key)} />;
  return (
    <Menu trigger={<IconButton {...button} icon={AlarmClock} label={t('snooze.label')} />}>
      {SPANS.map(({ id, length }) => {
        const until = parseDate(today()).add(length).toString();
        const isTooLate = LAPSING.includes(kind) && daysLeft >= 0 && until > date;
        const span = t(`snooze.${id}`);
        return (
          <MenuItem key={id} onAction={() => snoozeUntil(until)}>
            {isTooLate ? t('snooze.tooLate', { span }) : span}
          </MenuItem>
        );
      })}
    </Menu>
  );
}
