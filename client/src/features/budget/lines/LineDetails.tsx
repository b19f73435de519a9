import type { BudgetLinePatch } from '@cornerstone/contracts';
import type { LineCore } from '../api';
import { Trash2 } from 'lucide-react';
import { useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { useSourceName, useSources } from '@/features/financing';
import { InlineBudgetCategoryPicker, useLabels } from '@/features/project';
import { useFormat } from '@/lib';
import { Button, InlineMoney, InlineNumber, InlineSelect, InlineText, toast } from '@/ui';
import { useBudgetChanges, type LineOwner } from '../api';
import rows from '../rows.module.css';
import { useWords } from '../useWords';
import { productOf, QUANTITY_DECIMALS } from './pricing';

interface Props {
  line: LineCore;
  save: (patch: BudgetLinePatch) => Promise<unknown>;
}

export function LineDetails({ owner, name, line, save }: Props & { owner: LineOwner; name: string }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  const { vatChoices } = useWords();
  const sourceName = useSourceName();
  const sources = useSources().data ?? [];
  const { addLine, removeLine } = useBudgetChanges();

  async function remove() {
    await removeLine(owner, line.id);
    const budgetSourceId = line.budgetSourceId ?? sources.find((source) => source.isDiscretionary)?.id ?? '';
    toast.undo(t('deleted', { name }), () => addLine(owner, { ...line, budgetSourceId }));
  }

  return (
    <>
      <InlineSelect
        label={t('lines.source')}
        options={sources.map((source) => ({ id: source.id, label: sourceName(source) }))}
        value={line.budgetSourceId}
        onSave={(budgetSourceId) => save({ budgetSourceId })}
      />
      <CategoryField line={line} save={save} />
      <InlineSelect
        label={t('vat.label')}
        options={vatChoices}
        value={line.includesVat ? 'gross' : 'net'}
        onSave={(choice) => save({ includesVat: choice === 'gross' })}
      />
      <InlineNumber
        isRequired
        isDisabled={line.includesVat}
        label={t('vat.rate')}
        suffix="%"
        min={0}
        max={100}
        decimals={2}
        value={line.vatRate}
        onSave={(vatRate) => save({ vatRate })}
      />
      <QuantityFields line={line} save={save} />
      <div className={rows.footer}>
        {line.projectedMin < line.projectedMax &&
          t('lines.between', { min: money(line.projectedMin), max: money(line.projectedMax) })}
        <Button size="sm" variant="ghost" icon={Trash2} onPress={remove}>
          {t('lines.delete')}
        </Button>
      </div>
    </>
  );
}

function CategoryField({ line, save }: Props) {
  const { t } = useTranslation('budget');
  const categories = useLabels('budgetCategories').data;
  return (
    <InlineBudgetCategoryPicker
      label={t('lines.category')}
      value={categories?.find(({ id }) => id === line.budgetCategoryId) ?? null}
      onSave={(category) => save({ budgetCategoryId: category?.id ?? null })}
    />
  );
}

type Factors = Partial<Pick<LineCore, 'quantity' | 'unitPrice'>>;

/** Once both factors are known, changing either sets the amount. */
function QuantityFields({ line, save }: Props) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  // On a slow connection the price is typed before the saved quantity has come back.
  const onItsWay = useRef<Factors>({});

  async function saveFactor(change: Factors) {
    const factors = (onItsWay.current = { ...onItsWay.current, ...change });
    try {
      await save({ ...factors, plannedAmount: productOf({ ...line, ...factors }) });
    } finally {
      if (onItsWay.current === factors) onItsWay.current = {};
    }
  }

  const product = productOf(line);
  return (
    <>
      <InlineNumber
        label={t('lines.quantity')}
        min={0}
        decimals={QUANTITY_DECIMALS}
        value={line.quantity}
        onSave={(quantity) => saveFactor({ quantity })}
      />
      <InlineText
        label={t('lines.unit')}
        placeholder={t('lines.unitPlaceholder')}
        value={line.unit}
        onSave={(unit) => save({ unit })}
      />
      <InlineMoney
        label={t('lines.unitPrice')}
        description={
          product === undefined || product === line.plannedAmount
            ? undefined
            : t('lines.otherProduct', { amount: money(product) })
        }
        min={0}
        value={line.unitPrice}
        onSave={(unitPrice) => saveFactor({ unitPrice })}
      />
    </>
  );
}
