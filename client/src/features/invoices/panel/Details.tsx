import type { Invoice, InvoicePatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { InlineDate, InlineMoney, InlineSelect, InlineText, Row, Section } from '@/ui';
import { paperOf } from '../useWords';

const PAPERS = ['progress', 'final', 'quotation'] as const;

export interface SavingProps {
  invoice: Invoice;
  save: (patch: InvoicePatch) => Promise<unknown>;
}

export function Details({ invoice, save }: SavingProps) {
  const { t } = useTranslation('invoices');
  const paper = paperOf(invoice);
  const isCredit = paper === 'credit';

  /** An invoice that is all for one line stays so. */
  function saveAmount(typed: number) {
    const amount = isCredit ? -Math.abs(typed) : typed;
    const [part, ...others] = invoice.budgetLines;
    const follows = part && others.length === 0 && invoice.remainingAmount === 0;
    return save({ amount, split: follows ? [{ budgetLineId: part.budgetLineId, itemizedAmount: amount }] : undefined });
  }

  const savePaper = (next: (typeof PAPERS)[number]) =>
    save(
      next === 'quotation' ? { status: next } : { kind: next, status: paper === 'quotation' ? 'pending' : undefined },
    );

  return (
    <Section level={3} title={t('panel.details')}>
      <Row equal gap={3}>
        <InlineText
          label={t('fields.number')}
          value={invoice.invoiceNumber}
          onSave={(invoiceNumber) => save({ invoiceNumber })}
        />
        <InlineDate isRequired label={t('fields.date')} value={invoice.date} onSave={(date) => save({ date })} />
      </Row>
      <Row equal gap={3}>
        <InlineMoney
          isRequired
          min={isCredit ? undefined : 0}
          label={t('fields.grossAmount')}
          value={invoice.amount}
          onSave={saveAmount}
        />
        {!isCredit && (
          <InlineSelect
            label={t('fields.paper')}
            options={PAPERS.map((id) => ({ id, label: t(`panel.paper.${id}`) }))}
            value={paper}
            onSave={savePaper}
          />
        )}
      </Row>
      <InlineText multiline label={t('fields.notes')} value={invoice.notes} onSave={(notes) => save({ notes })} />
    </Section>
  );
}
