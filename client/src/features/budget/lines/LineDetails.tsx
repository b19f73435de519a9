import { Trash2 } from 'lucide-react';
import { useTranslation } from 'react-i18next';
import { useSourceName, useSources } from '@/features/financing';
import { InlineBudgetCategoryPicker, InlineVendorPicker, useLabels, useRecordOptions } from '@/features/project';
import { useFormat } from '@/lib';
import { Button, Editing, InlineNumber, InlineSelect, useTrash } from '@/ui';
import { useBudgetChanges, type LineCore, type LineOwner } from '../api';
import { useWords } from '../useWords';
import styles from './lines.module.css';
import type { LineFieldProps } from './MainFields';
import { QuantityFields } from './QuantityFields';

export function LineDetails({ owner, line, save }: LineFieldProps & { owner: LineOwner }) {
  const { t } = useTranslation('budget');
  const { confidences, lineName } = useWords();
  const sourceName = useSourceName();
  const sources = useSources().data ?? [];
  const { removeLine } = useBudgetChanges();
  const { offerUndo } = useTrash();

  async function remove() {
    await removeLine(owner, line.id);
    offerUndo(t('deleted', { name: lineName(line) }), line.id);
  }

  return (
    <>
      <VatFields line={line} save={save} />
      <QuantityFields line={line} save={save} />
      <InlineSelect
        label={t('lines.confidence')}
        options={confidences}
        value={line.confidence}
        onSave={(confidence) => save({ confidence })}
      />
      <InlineSelect
        label={t('lines.source')}
        options={sources.map((source) => ({ id: source.id, label: sourceName(source) }))}
        value={line.budgetSourceId}
        onSave={(budgetSourceId) => save({ budgetSourceId })}
      />
      {/* A purchase's lines all have the same, built-in category. */}
      {owner.kind === 'work-items' && <CategoryField line={line} save={save} />}
      <VendorField line={line} save={save} />
      <div className={styles.footer}>
        <Reasoning line={line} />
        <Editing>
          <Button size="sm" variant="ghost" icon={Trash2} onPress={remove}>
            {t('lines.delete')}
          </Button>
        </Editing>
      </div>
    </>
  );
}

/** Says what the line counts as, and why: once it is quoted or billed, that is no longer the amount typed here. */
function Reasoning({ line: { costState, expectedCost, actualCost, projectedMin, projectedMax } }: { line: LineCore }) {
  const { t } = useTranslation('budget');
  const { money } = useFormat();
  return (
    <p>
      {t(`reason.${costState}`, { amount: money(expectedCost), billed: money(actualCost) })}{' '}
      {projectedMin < projectedMax && t('lines.between', { min: money(projectedMin), max: money(projectedMax) })}
    </p>
  );
}

function VatFields({ line, save }: LineFieldProps) {
  const { t } = useTranslation('budget');
  const { vatChoices } = useWords();
  return (
    <>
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
    </>
  );
}

function CategoryField({ line, save }: LineFieldProps) {
  const { t } = useTranslation('budget');
  const categories = useLabels('budgetCategories').data;
  return (
    <InlineBudgetCategoryPicker
      className={styles.wide}
      label={t('lines.category')}
      value={categories?.find(({ id }) => id === line.budgetCategoryId) ?? null}
      onSave={(category) => save({ budgetCategoryId: category?.id ?? null })}
    />
  );
}

function VendorField({ line, save }: LineFieldProps) {
  const { t } = useTranslation('budget');
  const vendor = useRecordOptions().vendors.find(({ id }) => id === line.vendorId);
  return (
    <InlineVendorPicker
      className={styles.wide}
      label={t('lines.vendor')}
      value={vendor ? { id: vendor.id, name: vendor.label } : null}
      onSave={(chosen) => save({ vendorId: chosen?.id ?? null })}
    />
  );
}
