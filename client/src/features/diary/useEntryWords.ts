import type { DiaryEntry } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useLabelName } from '@/features/project';
import { useFormat } from '@/lib';
import { asNumber, asText } from './metadata';

interface Words {
  title: string;
  body: string;
}

/** An entry's heading and text. An automatic one is worded here, in the reader's language, from the facts it holds. */
export function useEntryWords(): (entry: DiaryEntry) => Words {
  const { t } = useTranslation('diary');
  const format = useFormat();
  const labelName = useLabelName();

  /** Nothing where a fact is missing, as in an imported entry. */
  function fromFacts({ entryType, metadata, sourceEntityTitle }: DiaryEntry): Words | undefined {
    const text = (key: string) => asText(metadata?.[key]);
    const written = <T>(value: T | null, write: (value: T) => string) => (value === null ? null : write(value));
    const money = (key: string) => written(asNumber(metadata?.[key]), format.money);
    const date = (key: string) => written(text(key), format.date);
    const name = sourceEntityTitle ?? text('name');

    function statusChange(title: string | null, namespace: 'workitems' | 'invoices' | 'grants') {
      const status = (key: string) => written(text(key), (id) => t(`${namespace}:status.${id}`, { defaultValue: id }));
      const [from, to] = [status('previousValue'), status('newValue')];
      return title && from && to ? { title, body: t('news.status', { from, to }) } : undefined;
    }

    function billName() {
      const vendor = text('vendorName');
      const number = sourceEntityTitle ?? text('invoiceNumber');
      const bill = t(text('status') === 'quotation' ? 'news.quotation' : 'news.invoice');
      return vendor && t('news.bill', { bill: number ? `${bill} ${number}` : bill, vendor });
    }

    switch (entryType) {
      case 'work_item_status':
        return statusChange(name, 'workitems');
      case 'subsidy_status':
        return statusChange(name, 'grants');
      case 'invoice_status':
        return statusChange(billName(), 'invoices');
      case 'invoice_created': {
        const [title, amount] = [billName(), money('amount')];
        return title && amount ? { title, body: t('news.entered', { amount }) } : undefined;
      }
      case 'milestone_delay': {
        const [projected, target, count] = [date('projectedDate'), date('targetDate'), asNumber(metadata?.delayDays)];
        if (!name || !projected || !target || count === null) return undefined;
        return { title: name, body: t('news.late', { projected, target, count }) };
      }
      case 'budget_breach': {
        const [actual, planned] = [money('actualAmount'), money('plannedAmount')];
        if (!name || !actual || !planned) return undefined;
        const translationKey = name === text('name') ? text('translationKey') : null;
        return { title: labelName({ name, translationKey }), body: t('news.overspent', { actual, planned }) };
      }
      case 'auto_reschedule': {
        const [count, names, cause] = [asNumber(metadata?.itemCount), text('itemNames'), text('causeName')];
        const [from, to] = [date('previousFinish'), date('finish')];
        if (count === null || !names) return undefined;
        const sentences = [
          from && to && from !== to && t('news.finish', { from, to }),
          cause ? t('news.movedBy', { cause, names }) : t('news.movedNames', { names }),
        ];
        return { title: t('news.moved', { count }), body: sentences.filter(Boolean).join(' ') };
      }
      default:
        return undefined;
    }
  }

  return (entry) => fromFacts(entry) ?? { title: entry.title ?? t(`kinds.${entry.entryType}`), body: entry.body };
}
