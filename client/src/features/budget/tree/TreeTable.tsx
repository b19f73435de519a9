import type { CostItem, Figures } from '@cornerstone/contracts';
import { memo } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { ownerOf, type Grouping } from '../api';
import { AddLine } from '../lines/AddLine';
import { LineEditor } from '../lines/LineEditor';
import { useWords } from '../useWords';
import { RowName } from './RowName';
import type { TreeRow } from './rows';
import styles from './tree.module.css';
import { useShownRows } from './useShownRows';

const COLUMNS = ['planned', 'paid', 'owed', 'stillExpected', 'expected'] as const;
const ROWS_ABOVE = 2;

interface Props {
  by: Grouping;
  rows: TreeRow[];
  target: TreeRow | undefined;
  toggle: (row: TreeRow) => void;
  total: Figures;
  totalLabel: string;
}

export function TreeTable({ by, rows, target, toggle, total, totalLabel }: Props) {
  const { t } = useTranslation('budget');
  const { bodyProps, shown } = useShownRows(rows, target);
  return (
    <div role="table" aria-label={t('tree.title')} aria-rowcount={ROWS_ABOVE + rows.length} className={styles.table}>
      <div role="row" aria-rowindex={1} className={styles.row} data-kind="header">
        <div role="columnheader" className={styles.name}>
          {t(`tree.by.${by}`)}
        </div>
        {COLUMNS.map((column) => (
          <div key={column} role="columnheader" className={styles.figure} data-column={column}>
            {t(`figures.${column}`)}
          </div>
        ))}
      </div>
      <div role="row" aria-rowindex={2} className={styles.row} data-kind="total">
        <div role="rowheader" className={styles.name}>
          {totalLabel}
        </div>
        <FigureCells figures={total} />
      </div>
      <div role="rowgroup" className={styles.body} {...bodyProps}>
        {shown.map(({ row, index, props }) => (
          <div
            {...props}
            key={row.key}
            role="row"
            aria-rowindex={ROWS_ABOVE + index + 1}
            className={styles.row}
            style={{ ...props.style, '--depth': row.depth }}
            data-kind={row.kind}
          >
            <Cells row={row} by={by} toggle={toggle} />
          </div>
        ))}
      </div>
    </div>
  );
}

const Cells = memo(function Cells({ row, by, toggle }: Pick<Props, 'by' | 'toggle'> & { row: TreeRow }) {
  if (row.kind === 'editor' || row.kind === 'newLine') {
    return (
      <div role="cell" aria-colspan={COLUMNS.length + 1} className={styles.form}>
        {row.kind === 'editor' ? (
          <LineEditor owner={ownerOf(row.item)} line={row.line} />
        ) : (
          <AddLine owner={ownerOf(row.item)} preset={presetFor(row.item, by)} />
        )}
      </div>
    );
  }
  return (
    <>
      <div role="rowheader" className={styles.name}>
        <RowName row={row} by={by} onToggle={() => toggle(row)} />
      </div>
      <FigureCells figures={row.figures} />
    </>
  );
});

/** A new line takes from the one above what keeps it in the group where it was typed. */
function presetFor({ lines }: CostItem, by: Grouping) {
  const { budgetSourceId, budgetCategoryId, vendorId } = lines.at(-1) ?? {};
  return {
    budgetSourceId: budgetSourceId ?? undefined,
    ...(by === 'category' && { budgetCategoryId }),
    ...((by === 'vendor' || by === 'trade') && { vendorId }),
  };
}

function FigureCells({ figures = {} }: { figures?: Partial<Figures> }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { range } = useWords();
  const { min = 0, max = 0 } = figures;
  return COLUMNS.map((column) => {
    const amount = figures[column];
    // Zeros would hide the figures that matter.
    const isShown = amount !== undefined && (amount !== 0 || column === 'expected');
    return (
      <div
        key={column}
        role="cell"
        className={styles.figure}
        data-column={column}
        data-label={t(`figures.${column}`)}
        title={column === 'expected' && min < max ? range(min, max) : undefined}
      >
        {isShown && money(amount)}
      </div>
    );
  });
}
