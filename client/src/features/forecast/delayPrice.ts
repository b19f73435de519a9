import type { ForecastSettings } from '@cornerstone/contracts';
import type { Format } from '@/lib';

/** Writes what so many calendar days of waiting cost. */
export type DelayPrice = (days: number) => string;

/** There is none while waiting costs nothing. */
export function delayPrice(settings: ForecastSettings | undefined, format: Format): DelayPrice | undefined {
  const daily = settings?.dailyWaitingCost;
  return daily ? (days) => format.money(days * daily, 'whole') : undefined;
}
