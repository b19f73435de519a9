import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import {
  afterLast,
  moveTo,
  useLabelChanges,
  useLabelName,
  useLabels,
  type Label,
  type LabelKind,
} from '@/features/project';
import { CostGroupsButton } from '@/features/templates';
import { QueryView, Section, useTrash } from '@/ui';
import { AddEntry } from './AddEntry';
import { EntryRow } from './EntryRow';
import styles from './lists.module.css';

/** The cost of every purchase falls into this category. */
const KEPT_FOR_PURCHASES = 'bc-household-items';

export const Trades = () => <LabelSection kind="trades" />;
export const PurchaseCategories = () => <LabelSection kind="householdCategories" />;
export const BudgetCategories = () => <LabelSection kind="budgetCategories" actions={<CostGroupsButton />} />;

function LabelSection({ kind, actions }: { kind: LabelKind; actions?: ReactNode }) {
  const { t } = useTranslation('settings');
  const query = useLabels(kind);
  const { add, update, reorder, remove } = useLabelChanges(kind);
  const nameOf = useLabelName();
  const { offerUndo } = useTrash();

  async function removeWithUndo(label: Label) {
    const name = nameOf(label);
    await remove(label.id);
    offerUndo(t('entry.deleted', { name }), label.id);
  }

  return (
    <Section title={t(`${kind}.title`)} description={t(`${kind}.hint`)} actions={actions}>
      <QueryView query={query}>
        {(labels) => (
          <>
            <ul className={styles.list}>
              {labels.map((label, index) => (
                <li key={label.id}>
                  <EntryRow
                    name={nameOf(label)}
                    color={label.color}
                    index={index}
                    count={labels.length}
                    onChange={(change) => update(label.id, change)}
                    onMove={(to) => reorder(moveTo(labels, label, to))}
                    onDelete={label.id === KEPT_FOR_PURCHASES ? undefined : () => removeWithUndo(label)}
                  />
                </li>
              ))}
            </ul>
            <AddEntry label={t(`${kind}.new`)} onAdd={(name) => add({ name, sortOrder: afterLast(labels) })} />
          </>
        )}
      </QueryView>
    </Section>
  );
}
