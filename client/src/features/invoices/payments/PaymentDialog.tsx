import type { Invoice, Payment } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { OpenDefectsWarning } from '@/features/defects';
import { ApiError, hasErrorCode, today, useFormat } from '@/lib';
import {
  DateField,
  Dialog,
  Form,
  FormActions,
  MoneyField,
  Row,
  SegmentedControl,
  Select,
  TextField,
  toast,
} from '@/ui';
import { useInvoiceChanges } from '../api';
import styles from '../invoices.module.css';
import { useWords } from '../useWords';
import { discountEarned, nextPlanned, proposePayment, releasesRetention } from './proposal';
import { OWN_SOURCES, useSourceOptions } from './useSourceOptions';

type Mode = 'made' | 'planned' | 'returned';

/** Typing then replaces the proposal. */
const selectText = (input: HTMLInputElement | null) => input?.select();

interface Props {
  invoice: Invoice;
  /** The one to edit. Without it, the next payment is proposed. */
  payment?: Payment;
  onClose: () => void;
}

export function PaymentDialog({ invoice: current, payment, onClose }: Props) {
  const { t } = useTranslation(['invoices', 'common']);
  const format = useFormat();
  const { nameOf } = useWords();
  const sources = useSourceOptions();
  const { addPayment, updatePayment } = useInvoiceChanges();
  // The proposal must not change under the user's hands, nor while the dialog's own payment is being saved.
  const [invoice] = useState(current);
  const sign = Math.sign(invoice.amount);
  const [mode, setMode] = useState(() => initialMode(invoice, payment));
  const [date, setDate] = useState<string | null>(payment?.date ?? today());
  const [typedAmount, setAmount] = useState<number | null | undefined>(payment && Math.abs(payment.amount));
  const [typedDiscount, setDiscount] = useState<number | null | undefined>(payment?.discount);
  const [chosenSourceId, setSourceId] = useState<string>();
  const [typedNote, setNote] = useState<string>();

  const replaced = payment ?? (mode === 'made' ? nextPlanned(invoice) : undefined);
  const proposal = proposePayment(invoice, date ?? today(), replaced);
  const proposedAmount = mode === 'returned' ? null : Math.abs(proposal.amount) || null;
  const amount = typedAmount === undefined ? proposedAmount : typedAmount;
  const discount = typedDiscount === undefined ? discountEarned(invoice, proposal.date, amount ?? 0) : typedDiscount;
  const hasDiscount = mode === 'made' && sign > 0;
  const sourceId = chosenSourceId ?? replaced?.budgetSourceId ?? OWN_SOURCES;
  const note = typedNote ?? replaced?.note ?? '';
  const modes: Mode[] =
    invoice.paidAmount === 0 && mode !== 'returned' ? ['made', 'planned'] : ['made', 'planned', 'returned'];

  async function submit() {
    if (date === null || amount === null) return;
    const body = {
      date,
      amount: mode === 'returned' ? -sign * amount : sign * amount,
      discount: hasDiscount ? (discount ?? 0) : 0,
      budgetSourceId: sourceId === OWN_SOURCES ? null : sourceId,
      note: note.trim() || null,
      planned: mode === 'planned',
    };
    try {
      await (replaced ? updatePayment(invoice.id, replaced.id, body) : addPayment(invoice.id, body));
    } catch (error) {
      throw hasErrorCode(error, 'PAYMENT_EXCEEDS_INVOICE') ? ApiError.atField('amount', error.code) : error;
    }
    toast.show(
      t(mode === 'planned' ? 'payments.wasPlanned' : 'payments.recorded', { amount: format.money(body.amount) }),
    );
    onClose();
  }

  function explain() {
    if (payment || mode !== 'made') return undefined;
    if (replaced) return t('payments.replacesPlan', { date: format.date(replaced.date) });
    if (invoice.dues.heldAmount === 0) return undefined;
    return invoice.dues.payableAmount === 0
      ? t('payments.isRetention')
      : t('payments.withoutRetention', { amount: format.money(invoice.dues.heldAmount) });
  }

  return (
    <Dialog title={t(payment ? 'payments.edit' : 'payments.record')} onClose={onClose}>
      <Form onSubmit={submit}>
        <p className={styles.muted}>
          {[invoice.vendorName, nameOf(invoice), t('openAmount', { amount: format.money(invoice.openAmount) })].join(
            ' · ',
          )}
        </p>
        <SegmentedControl
          label={t('payments.mode.label')}
          options={modes.map((id) => ({
            id,
            label: t(id === 'made' && sign < 0 ? 'payments.mode.received' : `payments.mode.${id}`),
          }))}
          value={mode}
          onChange={setMode}
        />
        <Row equal gap={3}>
          <MoneyField
            isRequired
            autoFocus
            inputRef={selectText}
            name="amount"
            min={0}
            label={t('fields.amount')}
            description={explain()}
            value={amount}
            onChange={setAmount}
          />
          <DateField isRequired name="date" label={t('fields.date')} value={date} onChange={setDate} />
        </Row>
        <Row equal gap={3}>
          {hasDiscount && (
            <MoneyField
              name="discount"
              min={0}
              label={t('payments.discount')}
              description={
                invoice.cashDiscount && invoice.dues.discountAmount > 0
                  ? t('payments.discountTerm', {
                      percent: format.percent(invoice.cashDiscount.percent / 100, 2),
                      date: format.date(invoice.cashDiscount.until),
                    })
                  : undefined
              }
              value={typedDiscount === undefined && discount === 0 ? null : discount}
              onChange={setDiscount}
            />
          )}
          <Select
            name="budgetSourceId"
            label={t('payments.source')}
            options={sources}
            value={sourceId}
            onChange={setSourceId}
          />
        </Row>
        <TextField name="note" label={t('payments.note')} value={note} onChange={setNote} />
        {mode === 'made' &&
          payment?.planned !== false &&
          releasesRetention(invoice, (amount ?? 0) + (discount ?? 0)) && (
            <OpenDefectsWarning vendorId={invoice.vendorId} />
          )}
        <FormActions onCancel={onClose}>{t('common:actions.save')}</FormActions>
      </Form>
    </Dialog>
  );
}

function initialMode({ amount, openAmount }: Invoice, payment: Payment | undefined): Mode {
  if (!payment) return openAmount === 0 ? 'returned' : 'made';
  if (payment.planned) return 'planned';
  return Math.sign(payment.amount) === Math.sign(amount) ? 'made' : 'returned';
}
