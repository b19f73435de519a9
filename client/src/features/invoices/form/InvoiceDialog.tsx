import type { Invoice } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { VendorPicker } from '@/features/project';
import { describeError, useFormat } from '@/lib';
import {
  Button,
  Checkbox,
  DateField,
  Dialog,
  DialogActions,
  Form,
  Notice,
  Row,
  SegmentedControl,
  Stack,
  SubmitButton,
  TextField,
  toast,
} from '@/ui';
import { useInvoiceChanges, useVendorInvoices, useVendorLines } from '../api';
import { proposePayment } from '../payments/proposal';
import { useWords } from '../useWords';
import { AmountFields } from './AmountFields';
import { NO_CHOICES, useInvoiceDraft, type InvoiceDraft } from './draft';
import styles from './form.module.css';
import { reckon, type Reckoning } from './reckoning';
import { toRequest } from './request';
import { SplitFields } from './SplitFields';
import { TermFields } from './TermFields';

const TYPES = ['invoice', 'quotation', 'credit'] as const;

interface Props {
  initial?: Partial<InvoiceDraft>;
  onCreated: (invoice: Invoice) => void;
  onClose: () => void;
}

/** Enters an invoice, a quotation or a credit note, together with its split. */
export function InvoiceDialog({ initial = {}, onCreated, onClose }: Props) {
  const { t } = useTranslation(['invoices', 'common']);
  const format = useFormat();
  const { nameOf, cents } = useWords();
  const { create, addPayment } = useInvoiceChanges();
  const { draft, change, discard } = useInvoiceDraft(initial);
  const { type, vendor } = draft;
  const lines = useVendorLines(vendor?.id);
  const invoices = useVendorInvoices(vendor?.id);
  // Once saved, the invoice is among the vendor's, and for a moment would be warned of as its own repetition.
  const [sent, setSent] = useState<Reckoning>();
  const reckoning = sent ?? reckon(draft, lines.data ?? [], invoices.data ?? []);
  const { repeated, aboveQuote, isLast } = reckoning;
  const loadError = lines.error ?? invoices.error;

  async function submit() {
    if (!vendor) return;
    // On a slow line, Enter can come before the vendor's lines and earlier invoices.
    const load = { throwOnError: true, cancelRefetch: false };
    const settled = reckon(
      draft,
      lines.data ?? (await lines.refetch(load)).data ?? [],
      invoices.data ?? (await invoices.refetch(load)).data ?? [],
    );
    const request = toRequest(draft, settled);
    setSent(settled);
    const invoice = await create(vendor.id, request).catch((error: unknown) => {
      setSent(undefined);
      throw error;
    });
    if (draft.isPaid && invoice.status === 'pending' && invoice.dues.payableAmount > 0) {
      // The invoice exists now: the form must close even if this fails, or a retry would enter it again.
      await addPayment(invoice.id, proposePayment(invoice, invoice.date)).catch(toast.error);
    }
    discard();
    onCreated(invoice);
  }

  function cancel() {
    discard();
    onClose();
  }

  return (
    <Dialog wide title={t(`form.title.${type}`)} onClose={onClose}>
      <Form onSubmit={submit}>
        <div className={styles.columns}>
          <Stack>
            <SegmentedControl
              label={t('fields.paper')}
              options={TYPES.map((id) => ({ id, label: t(`form.type.${id}`) }))}
              value={type}
              onChange={(type) => change({ ...NO_CHOICES, type })}
            />
            <VendorPicker
              isRequired
              autoFocus={!vendor}
              name="vendor"
              label={t('fields.vendor')}
              value={vendor}
              onChange={(next) => change({ ...NO_CHOICES, vendor: next && { id: next.id, name: next.name } })}
            />
            <Row equal gap={3}>
              <TextField
                autoFocus={vendor !== null}
                name="invoiceNumber"
                label={t('fields.number')}
                value={draft.invoiceNumber}
                onChange={(invoiceNumber) => change({ invoiceNumber })}
              />
              <DateField
                isRequired
                name="date"
                label={t('fields.date')}
                value={draft.date}
                onChange={(date) => change({ date })}
              />
            </Row>
            {repeated && (
              <Notice tone="warning">
                {t('form.repeated', {
                  name: nameOf(repeated),
                  date: format.date(repeated.date),
                  amount: format.money(repeated.amount),
                })}
              </Notice>
            )}
            <AmountFields draft={draft} change={change} reckoning={reckoning} />
          </Stack>
          <Stack>
            {!vendor && <p className={styles.waiting}>{t('split.chooseVendor')}</p>}
            {loadError && <Notice tone="danger">{describeError(loadError)}</Notice>}
            {lines.data && invoices.data && <SplitFields draft={draft} change={change} reckoning={reckoning} />}
            {aboveQuote && (
              <Notice tone="warning">
                {t('form.aboveQuote', {
                  billed: cents(aboveQuote.billed),
                  quoted: cents(aboveQuote.quoted),
                  excess: cents(aboveQuote.billed - aboveQuote.quoted),
                })}
              </Notice>
            )}
            {type === 'invoice' && vendor && (
              <SegmentedControl
                showLabel
                label={t('form.last.question')}
                description={t(isLast ? 'form.last.yesMeans' : 'form.last.noMeans')}
                options={(['no', 'yes'] as const).map((id) => ({ id, label: t(`form.last.${id}`) }))}
                value={isLast ? 'yes' : 'no'}
                onChange={(answer) => change({ isLast: answer === 'yes' })}
              />
            )}
            {type !== 'quotation' && (
              <Checkbox label={t(`form.paid.${type}`)} value={draft.isPaid} onChange={(isPaid) => change({ isPaid })} />
            )}
          </Stack>
        </div>
        <TermFields draft={draft} change={change} reckoning={reckoning} />
        <DialogActions>
          <Button onPress={cancel}>{t('common:actions.cancel')}</Button>
          <SubmitButton>{t('common:actions.save')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
