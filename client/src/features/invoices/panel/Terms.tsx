import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { InlineDate, InlineMoney, InlineNumber, InlineText, Row, Section } from '@/ui';
import type { SavingProps } from './Details';

export function Terms({ invoice, save }: SavingProps) {
  const { t } = useTranslation('invoices');
  return (
    <Section level={3} title={t('panel.terms')}>
      <InlineDate label={t('fields.dueDate')} value={invoice.dueDate} onSave={(dueDate) => save({ dueDate })} />
      <CashDiscount invoice={invoice} save={save} />
      <Row equal gap={3}>
        <InlineMoney
          min={0}
          label={t('fields.retention')}
          value={invoice.retainedAmount || null}
          onSave={(amount) => save({ retainedAmount: amount ?? 0 })}
        />
        <InlineDate
          label={t('fields.retainedUntil')}
          value={invoice.retainedUntil}
          onSave={(retainedUntil) => save({ retainedUntil })}
        />
      </Row>
      <InlineText label={t('fields.iban')} value={invoice.iban} onSave={(iban) => save({ iban })} />
      <InlineText
        label={t('fields.reference')}
        placeholder={invoice.invoiceNumber ?? undefined}
        value={invoice.paymentReference}
        onSave={(paymentReference) => save({ paymentReference })}
      />
    </Section>
  );
}

interface Offer {
  percent: number | null;
  until: string | null;
}

/** The server takes a discount only whole, so one half waits here for the other. */
function CashDiscount({ invoice, save }: SavingProps) {
  const { t } = useTranslation('invoices');
  const [half, setHalf] = useState<Offer>({ percent: null, until: null });
  const offer = invoice.cashDiscount ?? half;

  async function change(changes: Partial<Offer>) {
    const { percent, until } = { ...offer, ...changes };
    const cashDiscount = percent !== null && until !== null ? { percent, until } : null;
    if (cashDiscount ?? invoice.cashDiscount) await save({ cashDiscount });
    setHalf(cashDiscount ? { percent: null, until: null } : { percent, until });
  }

  return (
    <Row equal gap={3}>
      <InlineNumber
        min={0}
        max={100}
        decimals={2}
        suffix="%"
        label={t('fields.discount')}
        description={offer.until !== null && offer.percent === null ? t('errors.discount_needs_percent') : undefined}
        value={offer.percent}
        onSave={(percent) => change({ percent })}
      />
      <InlineDate
        label={t('fields.discountUntil')}
        description={offer.percent !== null && offer.until === null ? t('errors.discount_needs_date') : undefined}
        value={offer.until}
        onSave={(until) => change({ until })}
      />
    </Row>
  );
}
