import type { DateReason } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { useTranslation } from 'react-i18next';
import { delayPrice, forecastSettingsQuery } from '@/features/forecast';
import { describeFinish } from '@/features/workitems';
import { describeError, useFormat } from '@/lib';
import type { Answer, DateEdit, Edit } from './editor';
import { datesOf } from './wish';

const DATE_STYLE = { weekday: 'short', day: 'numeric', month: 'short' } as const;

/** What is said about a change while it is being made. */
export interface Words {
  headline: string;
  effect?: string;
  warning?: string;
  keys?: string;
}

export function useWording() {
  const { t } = useTranslation('ganttEditing');
  const format = useFormat();
  const settings = useQuery(forecastSettingsQuery).data;

  return useMemo(() => {
    function describeHold({ cause, link, startDate }: DateReason): string {
      const date = format.date(startDate, DATE_STYLE);
      if (cause === 'link' && link) return t('held.link', { title: link.predecessorTitle, date });
      if (cause === 'start_after') return t('held.limit', { date });
      return t(cause === 'today' ? 'held.today' : 'held.running');
    }

    function describeDates({ subject, wish }: DateEdit): string {
      const { startDate, endDate } = datesOf(subject, wish);
      const unit = subject.hasCalendar && !subject.item.elapsed ? 'workingDays' : 'days';
      return `${format.dateRange(startDate, endDate, DATE_STYLE)} · ${t(unit, { count: wish.days })}`;
    }

    function describeAnswer({ subject }: Edit, answer: Answer | undefined): Pick<Words, 'effect' | 'warning'> {
      if (!answer) return { effect: '…' };
      if (!answer.outcome) return { warning: describeError(answer.error) };

      const { preview, heldBy } = answer.outcome;
      const count = preview.moved.filter(({ workItemId }) => workItemId !== subject.item.id).length;
      const finish = describeFinish(preview, delayPrice(settings, format));
      const effect = t(count > 0 ? 'follow' : 'alone', { count, finish });
      if (!heldBy) return { effect };
      return { effect: preview.moved.length > 0 ? effect : undefined, warning: describeHold(heldBy) };
    }

    function describe(edit: Edit, answer: Answer | undefined): Words {
      if (edit.kind === 'refused') return { headline: t(`refused.${edit.because}`) };
      const keys = edit.input === 'keyboard' ? t(`confirm.${edit.kind}`) : undefined;
      if (edit.kind === 'dates') return { headline: describeDates(edit), ...describeAnswer(edit, answer), keys };
      const titles = { predecessor: edit.subject.item.title, successor: edit.target?.title };
      if (!edit.target) return { headline: t('link.from', titles), keys };
      return { headline: t('link.to', titles), ...describeAnswer(edit, answer), keys };
    }

    return { describe, describeHold };
  }, [t, format, settings]);
}
