import type { Source, SourcePayment } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { sumMoney, today, useFormat } from '@/lib';
import { DateField, Form, QueryView, Row, Section, SubmitButton, toast, useIsReadOnly } from '@/ui';
import { useSourceChanges, useSourcePayments } from '../api';
import { Entries, useChoice } from './Entries';
import { usePaymentEntry } from './usePaymentEntry';

/** What has been paid against a loan, and not yet drawn from it. */
export function Claims({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const query = useSourcePayments(source.id);
  const isReadOnly = useIsReadOnly();
  const open = query.data?.filter(({ claimedOn }) => !claimedOn) ?? [];
  return (
    <Section
      level={3}
      title={t('claims.title')}
      description={query.data && t(open.length === 0 ? 'claims.none' : isReadOnly ? 'claims.undrawn' : 'claims.text')}
    >
      <QueryView query={query}>{() => open.length > 0 && <ClaimForm sourceId={source.id} payments={open} />}</QueryView>
    </Section>
  );
}

function ClaimForm({ sourceId, payments }: { sourceId: string; payments: SourcePayment[] }) {
  const { t } = useTranslation('financing');
  const { money } = useFormat();
  const { claim } = useSourceChanges();
  const entryOf = usePaymentEntry();
  const choice = useChoice(payments);
  const [claimedOn, setClaimedOn] = useState<string | null>(today);

  async function submit() {
    const amount = money(sumMoney(choice.chosen, (payment) => payment.amount));
    const claimedIds = await claim(sourceId, choice.ids, claimedOn);
    choice.set([]);
    toast.undo(t('claims.done', { amount }), () => claim(sourceId, claimedIds, null));
  }

  return (
    <>
      <Entries entries={payments.map(entryOf)} choice={choice} />
      {choice.ids.length > 0 && (
        <Form onSubmit={submit}>
          <Row equal gap={3} align="end">
            <DateField isRequired name="claimedOn" label={t('claims.date')} value={claimedOn} onChange={setClaimedOn} />
            <SubmitButton>{t('claims.action')}</SubmitButton>
          </Row>
        </Form>
      )}
    </>
  );
}
