import type { BudgetLinePatch } from '@cornerstone/contracts';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSources } from '@/features/financing';
import { Form, MoneyField, SubmitButton, TextField } from '@/ui';
import { useDraft } from '@/lib';
import { useBudgetChanges, type LineOwner } from '../api';
import styles from './lines.module.css';
import { likelySource } from './pricing';

interface Props {
  owner: LineOwner;
  preset: BudgetLinePatch;
}

/** The row below an item's lines in which the next is typed. */
export function AddLine({ owner, preset }: Props) {
  const { t } = useTranslation(['budget', 'common']);
  const sources = useSources();
  const { addLine } = useBudgetChanges();
  const [description, setDescription] = useDraft(`cost.${owner.id}`);
  const [plannedAmount, setPlannedAmount] = useState<number | null>(null);
  const firstField = useRef<HTMLInputElement>(null);

  async function submit() {
    const known = sources.data ?? (await sources.refetch({ throwOnError: true })).data ?? [];
    const budgetSourceId = preset.budgetSourceId ?? likelySource(known)?.id;
    if (plannedAmount === null || !budgetSourceId) return;
    await addLine(owner, { ...preset, description: description.trim() || null, plannedAmount, budgetSourceId });
    setDescription('');
    setPlannedAmount(null);
    firstField.current?.focus();
  }

  return (
    <Form aria-label={t('lines.new')} className={styles.add} onSubmit={submit}>
      <TextField
        hideLabel
        name="description"
        label={t('lines.new')}
        placeholder={t('lines.new')}
        inputRef={firstField}
        value={description}
        onChange={setDescription}
      />
      <MoneyField
        hideLabel
        isRequired
        name="plannedAmount"
        min={0}
        label={t('amount')}
        placeholder={t('amount')}
        value={plannedAmount}
        onChange={setPlannedAmount}
      />
      <SubmitButton variant="secondary">{t('common:actions.add')}</SubmitButton>
    </Form>
  );
}
