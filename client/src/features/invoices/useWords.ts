import type { Invoice } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { toAmount, type Cents } from './cents';

/** What an owner calls the paper. The API spreads this over `status` and `kind`. */
export const paperOf = ({ status, kind, amount }: Invoice) =>
  status === 'quotation' ? 'quotation' : amount < 0 ? 'credit' : kind;

export const lineName = (item: string, description: string | null) =>
  description && description !== item ? `${item}: ${description}` : item;

export function useWords() {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  return {
    nameOf: (invoice: Invoice) => {
      const paper = t(`paper.${paperOf(invoice)}`);
      return invoice.invoiceNumber
        ? `${paper} ${invoice.invoiceNumber}`
        : t('unnumbered', { paper, date: format.date(invoice.date) });
    },
    cents: (cents: Cents) => format.money(toAmount(cents)),
  };
}
