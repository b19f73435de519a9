import type { Source, SourcePatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { Disclosure, InlineMoney, InlineNumber, InlineSelect, InlineText, Row, Section, Stack } from '@/ui';
import { useSourceChanges } from '../api';
import { isLoan } from '../standing';
import { useSourceName, useSourceTypes } from '../useWords';

const STATUSES = ['active', 'exhausted', 'closed'] as const;

export function SourceDetails({ source }: { source: Source }) {
  const { t } = useTranslation('financing');
  const nameOf = useSourceName();
  const types = useSourceTypes();
  const { update } = useSourceChanges();
  const save = (patch: SourcePatch) => update(source.id, patch);
  const text = (name: 'reference' | 'contactAddress' | 'terms' | 'notes', multiline = false) => (
    <InlineText
      multiline={multiline}
      label={t(`fields.${name}`)}
      value={source[name]}
      onSave={(value) => save({ [name]: value })}
    />
  );

  return (
    <Section level={3} title={t('details')}>
      <InlineText isRequired label={t('fields.name')} value={nameOf(source)} onSave={(name) => save({ name })} />
      <Row equal gap={3} align="start">
        <InlineMoney
          isRequired
          min={0}
          label={t('fields.amount')}
          value={source.totalAmount}
          onSave={(totalAmount) => save({ totalAmount })}
        />
        <InlineSelect
          label={t('fields.status')}
          options={STATUSES.map((id) => ({
            id,
            label: t(`status.${id}`),
            description: t(id === 'active' ? 'status.counted' : 'status.notCounted'),
          }))}
          value={source.status}
          onSave={(status) => save({ status })}
        />
      </Row>
      <Disclosure title={t(isLoan(source) ? 'moreOfLoan' : 'more')}>
        <Stack gap={3}>
          {!source.isDiscretionary && (
            <Row equal gap={3} align="start">
              <InlineSelect
                label={t('fields.type')}
                options={types}
                value={source.sourceType}
                onSave={(sourceType) => save({ sourceType })}
              />
              <InlineNumber
                label={t('fields.interestRate')}
                suffix="%"
                min={0}
                max={100}
                decimals={3}
                value={source.interestRate}
                onSave={(interestRate) => save({ interestRate })}
              />
            </Row>
          )}
          {isLoan(source) && text('reference')}
          {isLoan(source) && text('contactAddress', true)}
          {text('terms')}
          {text('notes', true)}
        </Stack>
      </Disclosure>
    </Section>
  );
}
