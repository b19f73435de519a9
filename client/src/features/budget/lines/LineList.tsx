import type { LineCore } from '../api';
import { useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useSources } from '@/features/financing';
import { Form, MoneyField, SubmitButton, TextField } from '@/ui';
import { useDraft } from '@/lib';
import { useBudgetChanges, type LineOwner } from '../api';
import { LineRow } from './LineRow';
import styles from './lines.module.css';
import { likelySource } from './pricing';

interface Props {
  owner: LineOwner;
  lines: LineCore[];
}

/** An item's lines, and a row for the next. */
export function LineList({ owner, lines }: Props) {
  return (
    <>
      <ul>
        {lines.map((line) => (
          <LineRow key={line.id} owner={owner} line={line} />
        ))}
      </ul>
      <AddLine owner={owner} lines={lines} />
    </>
  );
}

function AddLine({ owner, lines }: Props) {
  const { t } = useTranslation(['budget', 'common']);
  const sources = useSources();
  const { addLine } = useBudgetChanges();
  const [description, setDescription] = useDraft(`cost.${owner.id}`);
  const [plannedAmount, setPlannedAmount] = useState<number | null>(null);
  const firstField = useRef<HTMLInputElement>(null);

  async function submit() {
    const known = sources.data ?? (await sources.refetch({ throwOnError: true })).data ?? [];
    const budgetSourceId = lines.at(-1)?.budgetSourceId ?? likelySource(known)?.id;
    if (plannedAmount === null || !budgetSourceId) return;
    await addLine(owner, { description: description.trim() || null, plannedAmount, budgetSourceId });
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
