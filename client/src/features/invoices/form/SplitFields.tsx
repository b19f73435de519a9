import type { PlacedLine } from '@cornerstone/contracts';
import { useId } from 'react';
import { useTranslation } from 'react-i18next';
import { useFormat } from '@/lib';
import { Checkbox, MoneyField } from '@/ui';
import { LARGEST_AMOUNT, toAmount } from '../cents';
import shared from '../invoices.module.css';
import { LinePicker } from '../LinePicker';
import { lineName, useWords } from '../useWords';
import type { DraftProps } from './draft';
import styles from './form.module.css';
import { billedOn, type Reckoning } from './reckoning';

/** The vendor's open lines, to be ticked, each with its part of the amount. */
export function SplitFields({ draft, change, reckoning }: DraftProps & { reckoning: Reckoning }) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const { cents } = useWords();
  const titleId = useId();
  const { offered, lineIds, parts, unassigned } = reckoning;

  function tick({ id }: PlacedLine, isOn: boolean) {
    change({
      lineIds: isOn ? [...lineIds, id] : lineIds.filter((other) => other !== id),
      typedParts: Object.fromEntries(Object.entries(draft.typedParts).filter(([other]) => other !== id)),
    });
  }

  function describe(line: PlacedLine) {
    const foreseen =
      line.quotedAmount === null
        ? t('split.expected', { amount: format.money(line.expectedCost) })
        : t('split.quoted', { amount: format.money(line.quotedAmount) });
    return billedOn(line) === 0 ? foreseen : `${foreseen} · ${t('split.billed', { amount: cents(billedOn(line)) })}`;
  }

  return (
    <div role="group" aria-labelledby={titleId} className={styles.split}>
      <span id={titleId} className={styles.label}>
        {t('split.title')}
      </span>
      {offered.map((line) => {
        const name = lineName(line.parentName, line.description);
        const part = parts.get(line.id);
        const typed = draft.typedParts[line.id];
        return (
          <div key={line.id} className={styles.line}>
            <div className={shared.words}>
              <Checkbox label={name} value={part !== undefined} onChange={(isOn) => tick(line, isOn)} />
              <small>{describe(line)}</small>
            </div>
            {part !== undefined && (
              <MoneyField
                hideLabel
                className={shared.amountField}
                min={draft.type === 'credit' ? -LARGEST_AMOUNT : 0}
                max={LARGEST_AMOUNT}
                label={t('split.part', { name })}
                value={typed !== undefined ? typed : part > 0 ? toAmount(part) : null}
                onChange={(amount) => change({ lineIds, typedParts: { ...draft.typedParts, [line.id]: amount } })}
              />
            )}
          </div>
        );
      })}
      <LinePicker
        label={t(offered.length > 0 ? 'split.findOther' : 'split.find')}
        takenIds={lineIds}
        onPick={(line) => change({ lineIds: [...lineIds, line.id], otherLines: [...draft.otherLines, line] })}
      />
      {unassigned !== 0 && (
        <p role="status" className={unassigned < 0 ? styles.excess : shared.hint}>
          {unassigned < 0
            ? t('split.excess', { amount: cents(-unassigned) })
            : t('split.later', { amount: cents(unassigned) })}
        </p>
      )}
    </div>
  );
}
