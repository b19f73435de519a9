import type { Timeline } from '@cornerstone/contracts';
import { useMemo } from 'react';
import { useSuppliers } from '../api';
import { daysWorked, entriesOf, type Days, type Entry } from '../entries';
import { groupByParty, type PartyGroup } from '../parties';
import { toldDates, type ToldDates } from './toldDates';

export type MovedEntry = Entry & { told: Days };

/** The vendors whose dates differ from those they were told, the most urgent first. */
export function useCalls(timeline: Timeline): PartyGroup<MovedEntry>[] {
  const told = toldDates.useValue();
  const moved = useMemo(() => movedSince(told, timeline), [told, timeline]);
  const suppliers = useSuppliers(moved.some(({ kind }) => kind === 'delivery'));
  return groupByParty(moved, suppliers.data).filter(({ party }) => party.kind === 'vendor');
}

function movedSince(dates: ToldDates, timeline: Timeline): MovedEntry[] {
  if (Object.keys(dates).length === 0) return [];
  return entriesOf(timeline).flatMap((entry) => {
    const known = dates[entry.id];
    if (!known || entry.isDone) return [];
    const told = daysWorked(...known, timeline.calendar);
    return told.first === entry.first && told.last === entry.last ? [] : [{ ...entry, told }];
  });
}
