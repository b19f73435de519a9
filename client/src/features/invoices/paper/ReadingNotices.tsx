import type { EInvoiceReading } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { useProjectChanges } from '@/features/project';
import { ApiError, describeError, useFormat } from '@/lib';
import { Button, Notice, Stack } from '@/ui';
import { NO_CHOICES, type DraftProps } from '../form/draft';
import type { Reckoning } from '../form/reckoning';

const CORRECTION = '384';

/** What an e-invoice says beyond the form's fields, and what to look at before saving it. */
export function ReadingNotices(props: DraftProps & { reading: EInvoiceReading; reckoning: Reckoning }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { addVendor } = useProjectChanges();
  const { draft, change, reckoning } = props;
  const { stated, draft: read } = props.reading;
  const money = (amount: number) => format.number(amount, { style: 'currency', currency: stated.currency });
  const isBill = read.kind !== 'credit';
  const otherBase = stated.cashDiscounts.find(({ percent }) => percent === read.cashDiscount?.percent)?.base;
  const warnings = [
    stated.currency !== format.currency &&
      t('file.currency', { amount: money(read.amountDue), theirs: stated.currency, ours: format.currency }),
    isBill && stated.typeCode === CORRECTION && t('file.correction'),
    isBill && read.amountDue < 0 && t('file.overpaid', { amount: money(-read.amountDue) }),
    !draft.prepaid && !reckoning.isRunningTotal && reckoning.earlier.length > 0 && t('file.mayInclude'),
    otherBase && otherBase !== read.amountDue && t('file.discountBase', { amount: money(otherBase) }),
  ].filter((warning) => typeof warning === 'string');

  async function addSeller() {
    const { id, name } = await addVendor({ name: read.sellerName });
    change({ ...NO_CHOICES, vendor: { id, name } });
  }

  return (
    <Stack gap={2}>
      <Notice>
        <Stack gap={2}>
          <p>
            {t(read.amountDue === read.grossTotal ? 'file.read' : 'file.readWithDue', {
              seller: read.sellerName,
              total: money(read.grossTotal),
              due: money(read.amountDue),
            })}{' '}
            {!draft.vendor && t('file.unknownSeller')}
          </p>
          {!draft.vendor && (
            <div>
              <Button size="sm" onPress={addSeller}>
                {t('file.addSeller')}
              </Button>
            </div>
          )}
        </Stack>
      </Notice>
      {warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
    </Stack>
  );
}

/** Most PDFs are no e-invoice, and that is nobody's fault. */
export function RefusalNotice({ refusal }: { refusal: unknown }) {
  const isPlain = refusal instanceof ApiError && refusal.details?.fields?.[0]?.code === 'no_e_invoice';
  return <Notice tone={isPlain ? 'info' : 'warning'}>{describeError(refusal)}</Notice>;
}
