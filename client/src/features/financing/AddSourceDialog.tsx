import type { SourceType } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Dialog, Form, FormActions, MoneyField, Row, Select, TextField } from '@/ui';
import { useSourceChanges } from './api';
import { useSourceTypes } from './useWords';

export function AddSourceDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation(['financing', 'common']);
  const sourceTypes = useSourceTypes();
  const { create } = useSourceChanges();
  const [name, setName] = useState('');
  const [sourceType, setSourceType] = useState<SourceType>('savings');
  const [totalAmount, setTotalAmount] = useState<number | null>(null);

  async function submit() {
    if (totalAmount === null) return;
    await create({ name, sourceType, totalAmount });
    onClose();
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
        <Row equal gap={3}>
          <MoneyField
            isRequired
            name="totalAmount"
            min={0}
            label={t('fields.amount')}
            value={totalAmount}
            onChange={setTotalAmount}
          />
          <Select label={t('fields.type')} options={sourceTypes} value={sourceType} onChange={setSourceType} />
        </Row>
        <FormActions onCancel={onClose}>{t('common:actions.add')}</FormActions>
      </Form>
    </Dialog>
  );
}
