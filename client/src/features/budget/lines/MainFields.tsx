import type { BudgetLinePatch } from '@cornerstone/contracts';
import { useTranslation } from 'react-i18next';
import { InlineMoney, InlineText, type FieldProps } from '@/ui';
import type { LineCore } from '../api';

export interface LineFieldProps {
  line: LineCore;
  save: (patch: BudgetLinePatch) => Promise<unknown>;
}

type Props = LineFieldProps & Pick<FieldProps, 'cell' | 'className'>;

export function DescriptionField({ line, save, ...field }: Props) {
  const { t } = useTranslation('budget');
  return (
    <InlineText
      {...field}
      label={t('lines.description')}
      placeholder={t('lines.unnamed')}
      value={line.description}
      onSave={(description) => save({ description })}
    />
  );
}

/** Shows and saves the amount as it was entered, so that a net amount never gets its VAT twice. */
export function AmountField({ line, save, ...field }: Props) {
  const { t } = useTranslation('budget');
  return (
    <InlineMoney
      {...field}
      isRequired
      min={0}
      label={t(line.includesVat ? 'lines.plannedAmount' : 'lines.netAmount')}
      suffix={field.cell && !line.includesVat && t('lines.net')}
      value={line.plannedAmount}
      onSave={(plannedAmount) => save({ plannedAmount })}
    />
  );
}
