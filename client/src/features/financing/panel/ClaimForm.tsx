import type { SourcePayment } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { sumMoney, today, useFormat } from '@/lib';
import { DateField, Form, Row, SubmitButton, toast } from '@/ui';
import { useSourceChanges } from '../api';

interface Props {
  sourceId: string;
  payments: SourcePayment[];
  onClaimed: () => void;
}

/** Marks these payments as claimed. */
export function ClaimForm({ sourceId, payments, onClaimed }: Props) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const { claim } = useSourceChanges();
  const [claimedOn, setClaimedOn] = useState<string | null>(today);

  async function submit() {
    const amount = money(sumMoney(payments, (payment) => payment.amount));
    const ids = payments.map(({ id }) => id);
    const claimedIds = await claim(sourceId, ids, claimedOn);
    onClaimed();
    toast.undo(t('claims.done', { amount }), () => claim(sourceId, claimedIds, null));
  }

  return (
    <Form onSubmit={submit}>
      <Row equal gap={3} align="end">
        <DateField isRequired name="claimedOn" label={t('claims.date')} value={claimedOn} onChange={setClaimedOn} />
        <SubmitButton>{t('claims.action')}</SubmitButton>
      </Row>
    </Form>
  );
}
