import type { WorkItem, WorkSummary } from '@cornerstone/contracts';
import { useState } from 'react';
import { describeError, useFormat } from '@/lib';
import { InlinePicker } from '@/ui';
import { usePlanChanges, useWorkItemSearch } from '../api';

interface Props {
  label: string;
  excludedIds: string[];
  onPick: (id: string) => Promise<unknown>;
}

/** Finds a work item on the server, or creates the one that was typed, and is then empty again. */
export function WorkItemPicker({ label, excludedIds, onPick }: Props) {
  const format = useFormat();
  const { create } = usePlanChanges();
  const [search, setSearch] = useState('');
  const found = useWorkItemSearch(search);
  const toOption = ({ id, title, startDate, endDate }: WorkItem | WorkSummary) => ({
    id,
    label: title,
    description: format.dateRange(startDate, endDate),
  });

  const items = found.data?.items ?? [];
  // An item that is merely left out of the list must not be created a second time.
  const exists = items.some(({ title }) => title.toLowerCase() === search.toLowerCase());
  return (
    <InlinePicker
      label={label}
      placeholder={label}
      hideLabel
      options={items.filter(({ id }) => !excludedIds.includes(id)).map(toOption)}
      isLoading={found.isPending || found.isPlaceholderData}
      error={found.isError ? describeError(found.error) : undefined}
      onSearch={setSearch}
      onCreate={exists ? undefined : (title) => create({ title }).then(toOption)}
      value={null}
      onSave={(option) => option && onPick(option.id)}
    />
  );
}
