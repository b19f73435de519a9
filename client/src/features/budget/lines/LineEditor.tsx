import type { BudgetLinePatch } from '@cornerstone/contracts';
import { useBudgetChanges, type LineCore, type LineOwner } from '../api';
import { useWords } from '../useWords';
import { LineDetails } from './LineDetails';
import styles from './lines.module.css';
import { AmountField, DescriptionField } from './MainFields';

/** All of a line's fields, below its row in the table of costs. */
export function LineEditor({ owner, line }: { owner: LineOwner; line: LineCore }) {
  const { lineName } = useWords();
  const { updateLine } = useBudgetChanges();
  const save = (patch: BudgetLinePatch) => updateLine(owner, line.id, patch);
  return (
    <div role="group" aria-label={lineName(line)} className={styles.details}>
      <DescriptionField className={styles.wide} line={line} save={save} />
      <AmountField line={line} save={save} />
      <LineDetails owner={owner} line={line} save={save} />
    </div>
  );
}
