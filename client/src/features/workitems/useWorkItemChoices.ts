import type { WorkSummary } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { describeError, matchesSearch, serverReachable, useFormat } from '@/lib';
import type { Option } from '@/ui';
import { timelineQuery, usePlanChanges, useWorkItemSearch } from './api';

const MOST_OPTIONS = 100;

/**
 * The props of a picker that finds a work item on the server, or creates the one that was typed.
 * Without a signal it searches the last-seen schedule.
 */
export function useWorkItemChoices(excludedIds: string[] = []) {
  const format = useFormat();
  const { create } = usePlanChanges();
  const [search, setSearch] = useState('');
  const searched = useWorkItemSearch(search);
  const isReachable = serverReachable.useValue();
  const kept = useQuery({
    ...timelineQuery,
    enabled: !isReachable,
    select: ({ workItems }) => ({
      items: workItems.filter(({ title }) => matchesSearch(title, search)).slice(0, MOST_OPTIONS),
    }),
  });
  const found = isReachable ? searched : kept;
  const toOption = ({
    id,
    title,
    startDate,
    endDate,
  }: Pick<WorkSummary, 'id' | 'title' | 'startDate' | 'endDate'>): Option => ({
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
    error: found.isError && !found.data ? describeError(found.error) : undefined,
    onSearch: setSearch,
    onCreate: exists || !isReachable ? undefined : (title: string) => create({ title }).then(toOption),
  };
}
