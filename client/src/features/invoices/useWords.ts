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
  const paper = (invoice: Invoice) => t(`paper.${paperOf(invoice)}`);
  const nameOf = (invoice: Invoice) =>
    invoice.invoiceNumber
      ? `${paper(invoice)} ${invoice.invoiceNumber}`
      : t('unnumbered', { paper: paper(invoice), date: format.date(invoice.date) });
  return {
    nameOf,
    /** For a narrow cell, which may cut off the end: the number leads, and only an unusual paper is named. */
    shortNameOf: (invoice: Invoice) => {
      if (!invoice.invoiceNumber) return nameOf(invoice);
      return paperOf(invoice) === 'final' ? invoice.invoiceNumber : `${invoice.invoiceNumber} · ${paper(invoice)}`;
    },
    cents: (cents: Cents) => format.money(toAmount(cents)),
  };
}
