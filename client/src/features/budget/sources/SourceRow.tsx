import type { Source, SourcePatch } from '@cornerstone/contracts';
import { clsx } from 'clsx';
import { Trash2 } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useAuth } from '@/features/account';
import { useFormat } from '@/lib';
import { Badge, Button, InlineMoney, InlineNumber, InlineSelect, InlineText, toast } from '@/ui';
import { useBudgetChanges } from '../api';
import { FoldingRow } from '../FoldingRow';
import rows from '../rows.module.css';
import { useWords } from '../useWords';
import styles from './sources.module.css';

const STATUSES = ['active', 'exhausted', 'closed'] as const;

export function SourceRow({ source }: { source: Source }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { sourceName } = useWords();
  const { updateSource } = useBudgetChanges();
  const save = (patch: SourcePatch) => updateSource(source.id, patch);

  return (
    <FoldingRow name={sourceName(source)} className={styles.source} details={<Details source={source} save={save} />}>
      <InlineText
        cell
        isRequired
        label={t('sources.name')}
        value={sourceName(source)}
        onSave={(name) => save({ name })}
      />
      <span className={clsx(rows.note, styles.type)}>
        {source.status === 'active' ? (
          t(`sourceType.${source.sourceType}`)
        ) : (
          <Badge>{t(`status.${source.status}`)}</Badge>
        )}
      </span>
      <InlineMoney
        cell
        isRequired
        min={0}
        label={t('amount')}
        value={source.totalAmount}
        onSave={(totalAmount) => save({ totalAmount })}
      />
      <span className={clsx(rows.figure, styles.used)}>
        <span className="visually-hidden">{t('sources.used')} </span>
        {money(source.usedAmount)}
      </span>
      <span className={clsx(rows.figure, styles.left, source.availableAmount < 0 && styles.overdrawn)}>
        <span className={styles.label}>{t('sources.left')} </span>
        {money(source.availableAmount)}
      </span>
    </FoldingRow>
  );
}

function Details({ source, save }: { source: Source; save: (patch: SourcePatch) => unknown }) {
  const { t } = useTranslation('budget');
  const { sourceTypes } = useWords();
  const { isAdmin } = useAuth();
  const { addSource, removeSource } = useBudgetChanges();

  async function remove() {
    await removeSource(source.id);
    toast.undo(t('deleted', { name: source.name }), () => addSource(source));
  }

  return (
    <>
      {!source.isDiscretionary && (
        <InlineSelect
          label={t('sources.type')}
          options={sourceTypes}
          value={source.sourceType}
          onSave={(sourceType) => save({ sourceType })}
        />
      )}
      <InlineSelect
        label={t('sources.status')}
        options={STATUSES.map((id) => ({
          id,
          label: t(`status.${id}`),
          description: t(id === 'active' ? 'sources.counted' : 'sources.notCounted'),
        }))}
        value={source.status}
        onSave={(status) => save({ status })}
      />
      <InlineNumber
        label={t('sources.interestRate')}
        suffix="%"
        min={0}
        max={100}
        decimals={3}
        value={source.interestRate}
        onSave={(interestRate) => save({ interestRate })}
      />
      <InlineText label={t('sources.terms')} value={source.terms} onSave={(terms) => save({ terms })} />
      <InlineText
        multiline
        className={rows.wide}
        label={t('sources.notes')}
        value={source.notes}
        onSave={(notes) => save({ notes })}
      />
      {isAdmin && !source.isDiscretionary && (
        <div className={rows.footer}>
          <Button size="sm" variant="ghost" icon={Trash2} onPress={remove}>
            {t('sources.delete')}
          </Button>
        </div>
      )}
    </>
  );
}
