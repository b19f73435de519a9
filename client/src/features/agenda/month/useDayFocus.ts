import { useRef, useState, type KeyboardEvent } from 'react';
import { startOfMonth, startOfWeek, type Day } from '@/lib/days';

/** The same day of another month, or that month's last. */
function monthsLater(day: Day, months: number): Day {
  return Math.min(startOfMonth(day, months) + day - startOfMonth(day), startOfMonth(day, months + 1) - 1);
}

const MOVES: Partial<Record<string, (day: Day) => Day>> = {
  ArrowLeft: (day) => day - 1,
  ArrowRight: (day) => day + 1,
  ArrowUp: (day) => day - 7,
  ArrowDown: (day) => day + 7,
  Home: startOfWeek,
  End: (day) => startOfWeek(day) + 6,
  PageUp: (day) => monthsLater(day, -1),
  PageDown: (day) => monthsLater(day, 1),
};

/** Makes the month one stop for the Tab key, within which the usual keys move. Gives the props of a day's button. */
export function useDayFocus(month: Day, today: Day, showMonthOf: (day: Day) => void) {
  const [visited, setVisited] = useState<Day>();
  // A day of another month can take the focus only once that month is drawn.
  const wanted = useRef<Day>(null);
  const tabStop = [visited, today].find((day) => day !== undefined && startOfMonth(day) === month) ?? month;

  return (day: Day) => ({
    tabIndex: day === tabStop ? 0 : -1,
    ref(button: HTMLButtonElement | null) {
      if (!button || wanted.current !== day || startOfMonth(day) !== month) return;
      wanted.current = null;
      button.focus();
    },
    onKeyDown(event: KeyboardEvent) {
      const next = MOVES[event.key]?.(day);
      if (next === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      wanted.current = next;
      setVisited(next);
      if (startOfMonth(next) !== month) showMonthOf(next);
    },
  });
}

export type DayFocus = ReturnType<typeof useDayFocus>;
