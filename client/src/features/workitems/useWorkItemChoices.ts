import type { WorkItem, WorkSummary } from '@cornerstone/contracts';
import { useState } from 'react';
import { describeError, useFormat } from '@/lib';
import type { Option } from '@/ui';
import { usePlanChanges, useWorkItemSearch } from './api';

/** The props of a picker that finds a work item on the server, or creates the one that was typed. */
export function useWorkItemChoices(excludedIds: string[] = []) {
  const format = useFormat();
  const { create } = usePlanChanges();
  const [search, setSearch] = useState('');
  const found = useWorkItemSearch(search);
  const toOption = ({ id, title, startDate, endDate }: WorkItem | WorkSummary): Option => ({
    id,
    label: title,
    description: format.dateRange(startDate, endDate),
  });

  const items = found.data?.items ?? [];
  // An item that is merely left out of the list must not be created a second time.
  const exists = items.some(({ title }) => title.toLowerCase() === search.toLowerCase());
  return {
    options: items.filter(({ id }) => !excludedIds.includes(id)).map(toOption),
    isLoading: found.isPending || found.isPlaceholderData,
    error: found.isError ? describeError(found.error) : undefined,
    onSearch: setSearch,
    onCreate: exists ? undefined : (title: string) => create({ title }).then(toOption),
  };
}
