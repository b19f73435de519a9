import type { BudgetLinePatch } from '@cornerstone/contracts';
import type { LineCore } from '../api';
import { clsx } from 'clsx';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { InlineMoney, InlineSelect, InlineText } from '@/ui';
import { useBudgetChanges, type LineOwner } from '../api';
import { FoldingRow } from '../FoldingRow';
import rows from '../rows.module.css';
import { useWords } from '../useWords';
import { LineDetails } from './LineDetails';
import styles from './lines.module.css';

export function LineRow({ owner, line }: { owner: LineOwner; line: LineCore }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { confidences } = useWords();
  const { updateLine } = useBudgetChanges();
  const save = (patch: BudgetLinePatch) => updateLine(owner, line.id, patch);
  const name = line.description ?? t('lines.unnamed');

  return (
    <FoldingRow
      name={name}
      className={styles.line}
      details={<LineDetails owner={owner} line={line} name={name} save={save} />}
    >
      <InlineText
        cell
        label={t('lines.description')}
        placeholder={t('lines.unnamed')}
        value={line.description}
        onSave={(description) => save({ description })}
      />
      <InlineSelect
        cell
        className={styles.confidence}
        label={t('lines.confidence')}
        options={confidences}
        value={line.confidence}
        onSave={(confidence) => save({ confidence })}
      />
      <div className={styles.amount}>
        <InlineMoney
          cell
          isRequired
          min={0}
          label={t(line.includesVat ? 'amount' : 'lines.netAmount')}
          suffix={!line.includesVat && t('lines.net')}
          value={line.plannedAmount}
          onSave={(plannedAmount) => save({ plannedAmount })}
        />
      </div>
      {!line.includesVat && (
        <span className={clsx(rows.figure, rows.note, styles.gross)}>
          {t('lines.gross', { amount: money(line.grossAmount) })}
        </span>
      )}
    </FoldingRow>
  );
}
