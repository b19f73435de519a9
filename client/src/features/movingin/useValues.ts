import type { Finding } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';

type Words = Record<string, string | undefined>;

const DAYS = /\d{4}-\d\d-\d\d/g;
const AMOUNT = /^-?\d+\.\d+$/;

/**
 * A finding's old and new value in the reader's language. The remark says what kind of value it is, so that what a
 * user typed, or what could not be read, stays as it was stored.
 */
export function useValues() {
  const { t } = useTranslation(['movingIn', 'invoices']);
  const format = useFormat();
  const records: Words = { ...t('cargo', { returnObjects: true }), ...t('records', { returnObjects: true }) };
  const choices: Words = { ...t('invoices:status', { returnObjects: true }), ...t('choices', { returnObjects: true }) };

  const asStored = (value: string) => value;
  const among = (words: Words) => (value: string) => (Object.hasOwn(words, value) ? (words[value] ?? value) : value);
  const money = (value: string) => format.money(Number(value));
  const days = (value: string) => value.replace(DAYS, (day) => (Date.parse(day) ? format.date(day) : day));
  const dayOrMoment = (value: string) => (value.includes('T') ? format.moment(value) : days(value));
  const number = (value: string) =>
    AMOUNT.test(value) ? format.number(Number(value), { minimumFractionDigits: 2, maximumFractionDigits: 10 }) : value;

  const wordings: Partial<Record<Finding['remark'], [was: typeof asStored, became: typeof asStored]>> = {
    date_changed: [asStored, dayOrMoment],
    document_type: [among(choices), asStored],
    made_net: [money, money],
    owner_gone: [among(records), asStored],
    refused: [among(records), asStored],
    rescheduled: [days, days],
    status_follows_payments: [among(choices), among(choices)],
    value_changed: [number, (value) => number(among(choices)(value))],
  };
  return ({ remark, was, became }: Finding) => {
    const [old, current] = wordings[remark] ?? [asStored, asStored];
    return { was: was && old(was), became: became && current(became) };
  };
}
