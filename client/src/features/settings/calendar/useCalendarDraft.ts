import type { SiteCalendar } from '@cornerstone/contracts';
import { useDraft } from '@/lib';

/** What having no calendar amounts to. */
const EVERY_DAY: SiteCalendar = { workingDays: [1, 2, 3, 4, 5, 6, 7], holidayRegion: null, closures: [] };

const essence = ({ workingDays, holidayRegion, closures }: SiteCalendar) =>
  JSON.stringify([workingDays, holidayRegion, closures.map(({ from, to, name }) => [from, to, name])]);

/**
 * The calendar as it is being changed. Only the changed parts are held, so that someone else's change to another part
 * is not undone, and they outlast a look at another page.
 */
export function useCalendarDraft(stored: SiteCalendar | null) {
  const [text, setText] = useDraft('calendar');
  const changes = text ? (JSON.parse(text) as Partial<SiteCalendar>) : {};
  const saved = stored ?? EVERY_DAY;
  const calendar = { ...saved, ...changes };

  function change(more: Partial<SiteCalendar>) {
    const isBack = essence({ ...calendar, ...more }) === essence(saved);
    setText(isBack ? '' : JSON.stringify({ ...changes, ...more }));
  }

  return {
    calendar,
    toStore: essence(calendar) === essence(EVERY_DAY) ? null : calendar,
    isChanged: essence(calendar) !== essence(saved),
    change,
    discard: () => setText(''),
  };
}
