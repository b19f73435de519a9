import type { Source } from '@cornerstone/contracts';
import type { LineCore } from '../api';

export const QUANTITY_DECIMALS = 4;
const QUANTITY_STEPS = 10n ** BigInt(QUANTITY_DECIMALS);

const scaled = (value: number, decimals: number) => BigInt(value.toFixed(decimals).replace('.', ''));

/** Quantity times unit price, rounded half up to the cent. In integers, because 1.005 × 100 is not 100.5 in floats. */
export function productOf({ quantity, unitPrice }: Pick<LineCore, 'quantity' | 'unitPrice'>): number | undefined {
  if (quantity === null || unitPrice === null) return undefined;
  const exact = scaled(quantity, QUANTITY_DECIMALS) * scaled(unitPrice, 2);
  return Number((exact + QUANTITY_STEPS / 2n) / QUANTITY_STEPS) / 100;
}

/** The source for a new line: of the active ones with funds, that with the most left; else the built-in one. */
export function likelySource(sources: Source[]): Source | undefined {
  const funded = sources.filter(({ status, totalAmount }) => status === 'active' && totalAmount > 0);
  return (
    funded.sort((a, b) => b.availableAmount - a.availableAmount)[0] ?? sources.find((source) => source.isDiscretionary)
  );
}
