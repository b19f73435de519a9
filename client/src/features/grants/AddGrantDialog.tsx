import type { ReductionType } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useNavigate } from 'react-router';
import { recordPath } from '@/lib';
import { Dialog, Form, FormActions, MoneyField, NumberField, Row, Select, TextField } from '@/ui';
import { useGrantChanges } from './api';
import { useGrantWords } from './useGrantWords';

export function AddGrantDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation(['grants', 'common']);
  const { types } = useGrantWords();
  const { create } = useGrantChanges();
  const navigate = useNavigate();
  const [name, setName] = useState('');
  const [reductionType, setType] = useState<ReductionType>('percentage');
  const [reductionValue, setValue] = useState<number | null>(null);
  const value = {
    isRequired: true,
    name: 'reductionValue',
    min: 0,
    label: t(`fields.value.${reductionType}`),
    value: reductionValue,
    onChange: setValue,
  };

  async function submit() {
    if (reductionValue === null) return;
    const { id } = await create({ name, reductionType, reductionValue });
    // It pays nothing until work is linked, which its panel asks for.
    await navigate(recordPath('subsidy_program', id), { replace: true });
  }

  return (
    <Dialog title={t('add')} onClose={onClose}>
      <Form onSubmit={submit}>
        <TextField
          autoFocus
          isRequired
          name="name"
          label={t('fields.name')}
          placeholder={t('fields.namePlaceholder')}
          value={name}
          onChange={setName}
        />
        <Row equal gap={3} align="start">
          <Select label={t('fields.type')} options={types} value={reductionType} onChange={setType} />
          {reductionType === 'percentage' ? (
            <NumberField {...value} suffix="%" max={100} decimals={2} />
          ) : (
            <MoneyField {...value} />
          )}
        </Row>
        <FormActions onCancel={onClose}>{t('common:actions.add')}</FormActions>
      </Form>
    </Dialog>
  );
}
