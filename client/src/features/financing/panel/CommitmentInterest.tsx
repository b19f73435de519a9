import type { Source } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { today, useFormat } from '@/lib';
import { InlineDate, InlineNumber, Row, Section } from '@/ui';
import { useSourceChanges } from '../api';

export function CommitmentInterest({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const { money, date } = useFormat();
  const { update } = useSourceChanges();
  const { id, commitmentInterest: interest, commitmentFrom: from } = source;
  const summary =
    interest && from
      ? t(from > today() ? 'commitment.ahead' : 'commitment.running', {
          accrued: money(interest.accrued),
          perMonth: money(interest.perMonth),
          date: date(from, 'long'),
        })
      : t('commitment.unknown');

  return (
    <Section level={3} title={t('commitment.title')} description={summary}>
      <Row equal gap={3} align="start">
        <InlineNumber
          label={t('commitment.rate')}
          suffix="%"
          min={0}
          max={100}
          decimals={3}
          value={source.commitmentRate}
          onSave={(commitmentRate) => update(id, { commitmentRate })}
        />
        <InlineDate
          label={t('commitment.from')}
          value={from}
          onSave={(commitmentFrom) => update(id, { commitmentFrom })}
        />
      </Row>
    </Section>
  );
}
