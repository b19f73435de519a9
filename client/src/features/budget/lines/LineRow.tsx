import type { BudgetLine, BudgetLinePatch } from '@cornerstone/contracts';
import { ChevronUp, SlidersHorizontal } from 'lucide-react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { IconButton } from '@/ui';
import { useBudgetChanges, type LineOwner } from '../api';
import { useWords } from '../useWords';
import { LineDetails } from './LineDetails';
import { LineInvoices } from './LineInvoices';
import styles from './lines.module.css';
import { LineState } from './LineState';
import { AmountField, DescriptionField } from './MainFields';

/** A line in its item's panel: name, amount and invoices, with the other fields folded away. */
export function LineRow({ owner, line }: { owner: LineOwner; line: BudgetLine }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { lineName } = useWords();
  const { updateLine } = useBudgetChanges();
  const [isOpen, setOpen] = useState(false);
  const save = (patch: BudgetLinePatch) => updateLine(owner, line.id, patch);
  const name = lineName(line);

  return (
    <li className={styles.entry}>
      <div role="group" aria-label={name}>
        <div className={styles.line}>
          <DescriptionField cell line={line} save={save} />
          <AmountField cell line={line} save={save} />
          <IconButton
            size="sm"
            label={t('details', { name })}
            icon={isOpen ? ChevronUp : SlidersHorizontal}
            aria-expanded={isOpen}
            onPress={() => setOpen(!isOpen)}
          />
        </div>
        <p className={styles.standing}>
          <LineState line={line} />
          {line.expectedCost !== line.plannedAmount &&
            t(line.costState === 'estimated' ? 'lines.gross' : 'lines.countsAs', { amount: money(line.expectedCost) })}
        </p>
        <LineInvoices links={line.invoiceLinks} />
        {isOpen && (
          <div className={styles.details}>
            <LineDetails owner={owner} line={line} save={save} />
          </div>
        )}
      </div>
    </li>
  );
}
