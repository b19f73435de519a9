import type { LineCore } from '@cornerstone/contracts';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Form, MoneyField, SubmitButton, TextField } from '@/ui';
import { useDraft } from '@/lib';
import { useBudgetChanges, useSources } from '../api';
import { LineRow } from './LineRow';
import styles from './lines.module.css';
import { likelySource } from './pricing';

interface Props {
  itemId: string;
  lines: LineCore[];
}

/** An item's lines, and a row for the next. */
export function LineList({ itemId, lines }: Props) {
  return (
    <>
      <ul>
        {lines.map((line) => (
          <LineRow key={line.id} itemId={itemId} line={line} />
        ))}
      </ul>
      <AddLine itemId={itemId} lines={lines} />
    </>
  );
}

function AddLine({ itemId, lines }: Props) {
  const { t } = useTranslation(['budget', 'common']);
  const sources = useSources();
  const { addLine } = useBudgetChanges();
  const [description, setDescription] = useDraft(`cost.${itemId}`);
  const [plannedAmount, setPlannedAmount] = useState<number | null>(null);
  const firstField = useRef<HTMLInputElement>(null);

  async function submit() {
    const known = sources.data ?? (await sources.refetch({ throwOnError: true })).data ?? [];
    const budgetSourceId = lines.at(-1)?.budgetSourceId ?? likelySource(known)?.id;
    if (plannedAmount === null || !budgetSourceId) return;
    await addLine(itemId, { description: description.trim() || null, plannedAmount, budgetSourceId });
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
