import type { VendorDetail } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Figures, Section, ShareBar } from '@/ui';

/** Quoted against billed against paid. */
export function VendorMoney({ vendor }: { vendor: VendorDetail }) {
  const { t } = useTranslation('contacts');
  const { money } = useFormat();
  const { quotedAmount, billedAmount, paidAmount, outstandingBalance: balance } = vendor;
  const quoted = { label: t('money.quoted'), value: quotedAmount === 0 ? t('money.noQuote') : money(quotedAmount) };
  const billed = {
    label: t('money.billed'),
    value: money(billedAmount),
    amount: billedAmount,
    color: 'var(--chart-owed)',
  };
  const paid = { label: t('money.paid'), value: money(paidAmount), amount: paidAmount, color: 'var(--chart-paid)' };
  const owed = { label: t(balance < 0 ? 'money.credit' : 'money.owed'), value: money(Math.abs(balance)) };
  const isAboveQuote = quotedAmount > 0 && billedAmount > quotedAmount;

  return (
    vendor.invoiceCount > 0 && (
      <Section
        level={3}
        title={t('money.title')}
        description={isAboveQuote && t('money.aboveQuote', { amount: money(billedAmount - quotedAmount) })}
      >
        <ShareBar whole={quotedAmount} parts={[paid, billed]} />
        <Figures figures={[quoted, billed, paid, owed]} />
      </Section>
    )
  );
}
