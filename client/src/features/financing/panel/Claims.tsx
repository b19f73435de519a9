import type { Source, SourcePayment } from '@cornerstone/contracts';
import { Mail } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { KeptExports, useExports } from '@/features/exports';
import { sumMoney } from '@/lib';
import { Button, Disclosure, QueryView, Section, useIsReadOnly } from '@/ui';
import { useSourcePayments } from '../api';
import { ClaimForm } from './ClaimForm';
import { Entries, useChoice } from './Entries';
import { LetterDialog } from './LetterDialog';
import { usePaymentEntry } from './usePaymentEntry';

/** What has been paid against a loan and not yet drawn from it, and the letters that asked for the rest. */
export function Claims({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const query = useSourcePayments(source.id);
  const { data: letters = [] } = useExports('claim_letter', { sourceId: source.id });
  const isReadOnly = useIsReadOnly();
  const entryOf = usePaymentEntry();
  const open = query.data?.filter(({ claimedOn }) => !claimedOn) ?? [];
  const choice = useChoice(open);
  const [inLetter, setInLetter] = useState<SourcePayment[]>();

  function done() {
    choice.set([]);
    setInLetter(undefined);
  }

  return (
    <Section
      level={3}
      title={t('claims.title')}
      description={query.data && t(open.length === 0 ? 'claims.none' : isReadOnly ? 'claims.undrawn' : 'claims.text')}
    >
      <QueryView query={query}>
        {() => open.length > 0 && <Entries entries={open.map(entryOf)} choice={choice} />}
      </QueryView>
      {sumMoney(choice.chosen, ({ amount }) => amount) > 0 && (
        <Button icon={Mail} onPress={() => setInLetter(choice.chosen)}>
          {t('letter.write')}
        </Button>
      )}
      {choice.ids.length > 0 && <ClaimForm sourceId={source.id} payments={choice.chosen} onClaimed={done} />}
      {letters.length > 0 && (
        <Disclosure title={t('letter.kept', { count: letters.length })}>
          <KeptExports exports={letters} />
        </Disclosure>
      )}
      {inLetter && (
        <LetterDialog source={source} payments={inLetter} onClaimed={done} onClose={() => setInLetter(undefined)} />
      )}
    </Section>
  );
}
