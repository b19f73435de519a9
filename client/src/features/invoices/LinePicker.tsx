import type { PlacedLine } from '@cornerstone/contracts';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import { describeError, distinct, useFormat } from '@/lib';
import { Picker } from '@/ui';
import { useLineSearch } from './api';
import { lineName } from './useWords';

interface Props {
  label: string;
  /** Offered first, until something is typed. */
  likely?: PlacedLine[];
  takenIds: string[];
  onPick: (line: PlacedLine) => void;
}

/** Finds any budget line, and is empty again once one is picked. */
export function LinePicker({ label, likely = [], takenIds, onPick }: Props) {
  const { t } = useTranslation('invoices');
  const format = useFormat();
  const [search, setSearch] = useState('');
  const query = useLineSearch(search);
  const options = distinct([...(search ? [] : likely), ...(query.data ?? [])])
    .filter(({ id }) => !takenIds.includes(id))
    .map((line) => ({
      id: line.id,
      label: lineName(line.parentName, line.description),
      description: t('split.expected', { amount: format.money(line.expectedCost) }),
      line,
    }));
  return (
    <Picker
      hideLabel
      label={label}
      placeholder={`${label}…`}
      options={options}
      isLoading={query.isPending || query.isPlaceholderData}
      error={query.error ? describeError(query.error) : undefined}
      onSearch={setSearch}
      value={null}
      onChange={(option) => option && onPick(option.line)}
    />
  );
}
