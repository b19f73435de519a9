import { useTranslation } from 'react-i18next';
import { InlineMoney, InlineNumber, InlineSelect, Row, Section } from '@/ui';
import type { GrantProps } from './api';
import { GrantCategories } from './GrantCategories';
import { useGrantWords } from './useGrantWords';

export function GrantTerms({ grant, save }: GrantProps) {
  const { t } = useTranslation('grants');
  const { types } = useGrantWords();
  const type = grant.reductionType;
  const value = {
    isRequired: true,
    min: 0,
    label: t(`fields.value.${type}`),
    value: grant.reductionValue,
    onSave: (reductionValue: number) => save({ reductionValue }),
  } as const;

  return (
    <Section level={3} title={t('terms.title')}>
      <Row equal gap={3} align="start">
        <InlineSelect
          label={t('fields.type')}
          options={types}
          value={type}
          onSave={(reductionType) => save({ reductionType })}
        />
        {type === 'percentage' ? (
          <InlineNumber {...value} suffix="%" max={100} decimals={2} />
        ) : (
          <InlineMoney {...value} />
        )}
      </Row>
      <InlineMoney
        min={0}
        label={t(`fields.maximum.${type}`)}
        description={t(`fields.maximumHelp.${type}`)}
        placeholder={t('fields.noMaximum')}
        value={grant.maximumAmount}
        onSave={(maximumAmount) => save({ maximumAmount })}
      />
      <GrantCategories grant={grant} save={save} />
    </Section>
  );
}
