import type { Invoice } from '@cornerstone/contracts';
import { Banknote } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { today, useFirstClick, useFormat } from '@/lib';
import { IconButton, useIsReadOnly } from '@/ui';
import { nextPlanned, proposePayment } from '../payments/proposal';
import { usePayNow } from '../payments/usePayNow';

/** Records the proposed payment in one tap. A retention is released early only on purpose, in the panel. */
export function PayButton({ invoice }: { invoice: Invoice }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const payNow = usePayNow();
  const isReadOnly = useIsReadOnly();
  const { watch, isFirstClick } = useFirstClick();
  const { dues, retainedUntil, vendorName } = invoice;
  const isRetentionDue = dues.heldAmount > 0 && retainedUntil !== null && retainedUntil <= today();
  if (isReadOnly || (dues.payableAmount <= 0 && !isRetentionDue)) return null;

  const { amount } = proposePayment(invoice, today(), nextPlanned(invoice));

  return (
    <span {...watch}>
      <IconButton
        size="sm"
        variant="secondary"
        icon={Banknote}
        label={t('list.pay', { amount: format.money(amount), vendor: vendorName })}
        onPress={() => isFirstClick() && payNow(invoice)}
      />
    </span>
  );
}
