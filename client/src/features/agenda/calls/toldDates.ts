import { lastChange } from '@/features/workitems';
import { createStore, deviceStorage } from '@/lib';

/** A start and an end date, by the id of a work item or purchase. */
export type ToldDates = Record<string, [startDate: string, endDate: string] | undefined>;

const KEY = 'toldDates';

/**
 * The dates that vendors still go by, for what was moved on this device. Only the old dates are kept: the new ones are
 * the plan's. So several changes add up to one call, and a change that is undone leaves none.
 */
export const toldDates = createStore(load());

export function markAsTold(ids: string[]) {
  save(Object.fromEntries(Object.entries(load()).filter(([id]) => !ids.includes(id))));
}

function noteLastChange() {
  const change = lastChange.get();
  if (!change) return;
  const before: ToldDates = {};
  for (const { item, previousStartDate, previousEndDate } of change.moved) {
    if (item.assignedVendor) before[item.id] = [previousStartDate, previousEndDate];
  }
  for (const { id, previousDate } of change.movedDeliveries) before[id] = [previousDate, previousDate];
  save({ ...before, ...load() });
}

function load(): ToldDates {
  try {
    return { ...(JSON.parse(deviceStorage.get(KEY) ?? '{}') as ToldDates) };
  } catch {
    return {};
  }
}

function save(dates: ToldDates) {
  deviceStorage.set(KEY, JSON.stringify(dates));
  toldDates.set(dates);
}

// The change may have been made on another page, before this file was loaded.
noteLastChange();
lastChange.subscribe(noteLastChange);
addEventListener('storage', () => toldDates.set(load()));
