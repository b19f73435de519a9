import type { Source } from '@cornerstone/contracts';
import { Undo2 } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { Disclosure, Editing, IconButton, toast } from '@/ui';
import { useSourceChanges, useSourcePayments } from '../api';
import { isLoan } from '../standing';
import { Entries } from './Entries';
import { usePaymentEntry } from './usePaymentEntry';

/** What has left a source: a loan's claimed payments, and all of any other's. */
export function Payments({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const { claim } = useSourceChanges();
  const entryOf = usePaymentEntry();
  const payments =
    useSourcePayments(source.id).data?.filter(({ claimedOn }) => claimedOn !== null || !isLoan(source)) ?? [];

  async function takeBack(id: string, claimedOn: string) {
    const ids = await claim(source.id, [id], null);
    toast.undo(t('claims.takenBack'), () => claim(source.id, ids, claimedOn));
  }

  const entries = payments.map((payment) => {
    const { id, claimedOn, vendorName: name } = payment;
    const action = claimedOn && isLoan(source) && (
      <Editing>
        <IconButton
          size="sm"
          icon={Undo2}
          label={t('claims.takeBack', { name })}
          onPress={() => takeBack(id, claimedOn)}
        />
      </Editing>
    );
    return { ...entryOf(payment), action };
  });

  return (
    entries.length > 0 && (
      <Disclosure title={t(isLoan(source) ? 'payments.claimed' : 'payments.all', { count: entries.length })}>
        <Entries entries={entries} />
      </Disclosure>
    )
  );
}
