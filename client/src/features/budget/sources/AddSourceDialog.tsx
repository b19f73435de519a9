import type { SourceType } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Button, Dialog, DialogActions, Form, MoneyField, Row, Select, SubmitButton, TextField } from '@/ui';
import { useBudgetChanges } from '../api';
import { useWords } from '../useWords';

export function AddSourceDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation(['budget', 'common']);
  const { sourceTypes } = useWords();
  const { addSource } = useBudgetChanges();
  const [name, setName] = useState('');
  const [sourceType, setSourceType] = useState<SourceType>('savings');
  const [totalAmount, setTotalAmount] = useState<number | null>(null);

  async function submit() {
    if (totalAmount === null) return;
    await addSource({ name, sourceType, totalAmount });
    onClose();
  }

  return (
    <Dialog title={t('sources.add')} onClose={onClose}>
      <Form onSubmit={submit}>
        <TextField
          autoFocus
          isRequired
          name="name"
          label={t('sources.name')}
          placeholder={t('sources.namePlaceholder')}
          value={name}
          onChange={setName}
        />
        <Row equal gap={3}>
          <MoneyField
            isRequired
            name="totalAmount"
            min={0}
            label={t('amount')}
            value={totalAmount}
            onChange={setTotalAmount}
          />
          <Select label={t('sources.type')} options={sourceTypes} value={sourceType} onChange={setSourceType} />
        </Row>
        <DialogActions>
          <Button onPress={onClose}>{t('common:actions.cancel')}</Button>
          <SubmitButton>{t('common:actions.add')}</SubmitButton>
        </DialogActions>
      </Form>
    </Dialog>
  );
}
