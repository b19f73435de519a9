import type { EInvoiceReading, Invoice } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { VendorPicker } from '@/features/project';
import { describeError, useFormat } from '@/lib';
import { Checkbox, DateField, Dialog, Form, FormActions, Notice, Row, SegmentedControl, Stack, TextField } from '@/ui';
import { useVendorInvoices, useVendorLines } from '../api';
import { BesidePdf } from '../paper/BesidePdf';
import { filledIn } from '../paper/filledIn';
import { ReadingNotices, RefusalNotice } from '../paper/ReadingNotices';
import { useReading, type Source } from '../paper/source';
import { SourceRow } from '../paper/SourceRow';
import { usePdfUrl } from '../paper/usePdfUrl';
import { AccountCheck } from '../transfer/AccountCheck';
import { useWords } from '../useWords';
import { AmountFields } from './AmountFields';
import { NO_CHOICES, useInvoiceDraft, type InvoiceDraft } from './draft';
import styles from './form.module.css';
import { reckon, type Reckoning } from './reckoning';
import { SplitFields } from './SplitFields';
import { TermFields } from './TermFields';
import { useSaveInvoice } from './useSaveInvoice';

const TYPES = ['invoice', 'quotation', 'credit'] as const;

interface Props {
  initial?: Partial<InvoiceDraft>;
  source: Source | null;
  onSource: (source: Source | null) => void;
  onCreated: (invoice: Invoice) => void;
  onClose: () => void;
}

/** Enters an invoice, a quotation or a credit note, together with its split. */
export function InvoiceDialog({ initial, ...props }: Props) {
  const { currency } = useFormat();
  const { data, isLoading } = useReading(props.source);
  const reading = data?.reading;
  // An e-invoice starts a form of its own, so that it is never mixed with what was typed for another paper.
  return (
    <InvoiceForm
      {...props}
      {...data}
      key={reading && props.source?.key}
      initial={{ ...initial, ...(reading && filledIn(reading, currency)) }}
      isReading={isLoading}
    />
  );
}

interface FormProps extends Required<Props> {
  reading?: EInvoiceReading;
  refusal?: unknown;
  isReading: boolean;
}

function InvoiceForm({ initial, source, onSource, reading, refusal, isReading, onCreated, onClose }: FormProps) {
  const { t } = useTranslation(['invoices', 'common']);
  const format = useFormat();
  const { nameOf, cents } = useWords();
  const save = useSaveInvoice();
  const pdfUrl = usePdfUrl(source);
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
    if (!vendor || isReading) return;
    // A form that an e-invoice filled in may be untouched, and its key must outlive a reload too.
    change({});
    // On a slow line, Enter can come before the vendor's lines and earlier invoices.
    const load = { throwOnError: true, cancelRefetch: false };
    const settled = reckon(
      draft,
      lines.data ?? (await lines.refetch(load)).data ?? [],
      invoices.data ?? (await invoices.refetch(load)).data ?? [],
    );
    setSent(settled);
    const invoice = await save(vendor.id, draft, settled, source).catch((error: unknown) => {
      setSent(undefined);
      throw error;
    });
    discard();
    onCreated(invoice);
  }

  function cancel() {
    discard();
    onClose();
  }

  return (
    <Dialog wide title={t(`form.title.${type}`)} onClose={onClose}>
      <BesidePdf url={pdfUrl}>
        <Form onSubmit={submit}>
          <SourceRow source={source} url={pdfUrl} isReading={isReading} onChange={onSource} />
          {refusal !== undefined && <RefusalNotice refusal={refusal} />}
          {reading && <ReadingNotices reading={reading} draft={draft} change={change} reckoning={reckoning} />}
          {type === 'invoice' && vendor && <AccountCheck vendor={vendor} iban={draft.iban} />}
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
                autoFocus={!vendor && !reading}
                name="vendor"
                label={t('fields.vendor')}
                value={vendor}
                onChange={(next) => change({ ...NO_CHOICES, vendor: next && { id: next.id, name: next.name } })}
              />
              <Row equal gap={3}>
                <TextField
                  autoFocus={vendor !== null && !reading}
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
                <Checkbox
                  label={t(`form.paid.${type}`)}
                  value={draft.isPaid}
                  onChange={(isPaid) => change({ isPaid })}
                />
              )}
            </Stack>
          </div>
          <TermFields draft={draft} change={change} reckoning={reckoning} />
          <FormActions onCancel={cancel}>{t('common:actions.save')}</FormActions>
        </Form>
      </BesidePdf>
    </Dialog>
  );
}
