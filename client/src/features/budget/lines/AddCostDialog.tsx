import type { Confidence } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSourceName, useSources } from '@/features/financing';
import { useUrlState } from '@/lib';
import {
  Dialog,
  Form,
  FormActions,
  MoneyField,
  Row,
  SegmentedControl,
  Select,
  TextField,
  toast,
  type Option,
} from '@/ui';
import { useBudgetChanges, type LineOwner } from '../api';
import { useWords } from '../useWords';
import { PurchasePicker, WorkItemPicker } from './OwnerPickers';
import { likelySource } from './pricing';

const KINDS = ['work-items', 'household-items'] as const;

export function AddCostDialog({ onClose }: { onClose: () => void }) {
  const { t } = useTranslation(['budget', 'common']);
  const { confidences, vatChoices } = useWords();
  const sourceName = useSourceName();
  const sources = useSources().data ?? [];
  const { addLine } = useBudgetChanges();
  const [, showItem] = useUrlState('item');
  const [, setSearch] = useUrlState('q');
  const [chosenKind, setKind] = useState<LineOwner['kind']>();
  const kind = chosenKind ?? 'work-items';
  const [item, setItem] = useState<Option | null>(null);
  const [description, setDescription] = useState('');
  const [plannedAmount, setPlannedAmount] = useState<number | null>(null);
  const [vat, setVat] = useState<'gross' | 'net'>('gross');
  const [confidence, setConfidence] = useState<Confidence>('own_estimate');
  const [chosenSourceId, setSourceId] = useState<string>();
  const budgetSourceId = chosenSourceId ?? likelySource(sources)?.id ?? null;
  const OwnerPicker = kind === 'work-items' ? WorkItemPicker : PurchasePicker;

  async function submit() {
    if (!item || plannedAmount === null || !budgetSourceId) return;
    await addLine(
      { kind, id: item.id },
      {
        description: description.trim() || null,
        plannedAmount,
        includesVat: vat === 'gross',
        confidence,
        budgetSourceId,
      },
    );
    toast.show(t('lines.added', { title: item.label }));
    setSearch(null);
    showItem(item.id);
    onClose();
  }

  return (
    <Dialog title={t('lines.add')} onClose={onClose}>
      <Form onSubmit={submit}>
        <SegmentedControl
          label={t('owner.label')}
          options={KINDS.map((id) => ({ id, label: t(`owner.${id}`) }))}
          value={kind}
          onChange={(chosen) => {
            setKind(chosen);
            setItem(null);
          }}
        />
        <OwnerPicker
          autoFocus={!chosenKind}
          isRequired
          name="owner"
          label={t(`owner.${kind}`)}
          placeholder={t('owner.placeholder')}
          value={item}
          onChange={setItem}
        />
        <TextField
          name="description"
          label={t('lines.description')}
          placeholder={t('lines.descriptionPlaceholder')}
          value={description}
          onChange={setDescription}
        />
        <Row equal gap={3}>
          <MoneyField
            isRequired
            name="plannedAmount"
            min={0}
            label={t('amount')}
            value={plannedAmount}
            onChange={setPlannedAmount}
          />
          <Select label={t('vat.label')} options={vatChoices} value={vat} onChange={setVat} />
        </Row>
        <Select label={t('lines.confidence')} options={confidences} value={confidence} onChange={setConfidence} />
        <Select
          isRequired
          name="budgetSourceId"
          label={t('lines.source')}
          options={sources.map((source) => ({ id: source.id, label: sourceName(source) }))}
          value={budgetSourceId}
          onChange={setSourceId}
        />
        <FormActions onCancel={onClose}>{t('common:actions.add')}</FormActions>
      </Form>
    </Dialog>
  );
}
