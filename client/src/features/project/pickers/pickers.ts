import type { AreaRef, TradeRef, UserRef } from '@cornerstone/contracts';
import { useQuery } from '@tanstack/react-query';
import { useState } from 'react';
import { matchesSearch, serverReachable } from '@/lib';
import { useAreas, usePeople, useProjectChanges, useVendorSearch, vendorsQuery } from '../api';
import { areaPath, inTreeOrder } from '../areas';
import { useLabelChanges, useLabelName, useLabels, type LabelKind, type LabelRef } from '../labels';
import { afterLast } from '../sortOrder';
import { createPickers, type Choices } from './createPickers';

function useAreaChoices(): Choices<AreaRef> {
  const query = useAreas();
  const { addArea } = useProjectChanges();
  const areas = query.data ?? [];
  return {
    query,
    records: inTreeOrder(areas),
    describe: (area) => ({ label: areaPath(area) }),
    create: async (name) => ({ ...(await addArea({ name, sortOrder: afterLast(areas) })), ancestors: [] }),
  };
}

function useLabelChoices(kind: LabelKind): Choices<LabelRef> {
  const query = useLabels(kind);
  const { add } = useLabelChanges(kind);
  const nameOf = useLabelName();
  const labels = query.data ?? [];
  return {
    query,
    records: labels,
    describe: (label) => ({ label: nameOf(label) }),
    create: (name) => add({ name, sortOrder: afterLast(labels) }),
  };
}

function useVendorChoices(): Choices<{ id: string; name: string; trade?: TradeRef | null }> {
  const [search, setSearch] = useState('');
  const found = useVendorSearch(search);
  const isReachable = serverReachable.useValue();
  const kept = useQuery({
    ...vendorsQuery,
    enabled: !isReachable,
    select: (all) => all.filter(({ name }) => matchesSearch(name, search)),
  });
  const query = isReachable ? found : kept;
  const { addVendor } = useProjectChanges();
  const nameOf = useLabelName();
  return {
    query,
    records: query.data ?? [],
    describe: ({ name, trade }) => ({ label: name, description: trade ? nameOf(trade) : undefined }),
    create: (name) => addVendor({ name }),
    onSearch: setSearch,
  };
}

/** A person is not created in passing: an account needs an address and a password. */
function usePersonChoices(): Choices<Pick<UserRef, 'id' | 'displayName'>> {
  const query = usePeople();
  return { query, records: query.data ?? [], describe: ({ displayName }) => ({ label: displayName }) };
}

const useTradeChoices = () => useLabelChoices('trades');
const useHouseholdCategoryChoices = () => useLabelChoices('householdCategories');
const useBudgetCategoryChoices = () => useLabelChoices('budgetCategories');

export const [AreaPicker, InlineAreaPicker] = createPickers(useAreaChoices);
export const [TradePicker, InlineTradePicker] = createPickers(useTradeChoices);
export const [VendorPicker, InlineVendorPicker] = createPickers(useVendorChoices);
export const [PersonPicker, InlinePersonPicker] = createPickers(usePersonChoices);
export const [HouseholdCategoryPicker, InlineHouseholdCategoryPicker] = createPickers(useHouseholdCategoryChoices);
export const [BudgetCategoryPicker, InlineBudgetCategoryPicker] = createPickers(useBudgetCategoryChoices);
