import { useTranslation } from 'react-i18next';
import { describeError } from '@/lib';
import { Notice } from '@/ui';
import { useKnownIbans } from '../api';
import { compactIban, isValidIban } from './iban';
import { OtherAccount } from './OtherAccount';

/** Warns of an IBAN that is not the vendor's usual one. */
export function AccountCheck({ vendor, iban }: { vendor: { id: string; name: string }; iban: string }) {
  const { t } = useTranslation('invoices');
  const { data: known, error } = useKnownIbans(isValidIban(iban) ? vendor.id : undefined);
  if (!known)
    return error && <Notice tone="warning">{t('transfer.unchecked', { reason: describeError(error) })}</Notice>;
  if (known.length === 0 || known.includes(compactIban(iban))) return null;
  return <OtherAccount vendorName={vendor.name} iban={iban} known={known} />;
}
