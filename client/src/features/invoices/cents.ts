/** Whole cents. The API and the fields speak in decimal amounts, which are never added or multiplied as they are. */
export type Cents = number;

/** Far below the amount at which a number stops holding every cent. */
export const LARGEST_AMOUNT = 1e12;

export const toCents = (amount: number): Cents => Math.round(amount * 100);

export const toAmount = (cents: Cents): number => cents / 100;

export const sumOf = <T>(items: readonly T[], centsOf: (item: T) => Cents): Cents =>
  items.reduce((sum, item) => sum + centsOf(item), 0);

/** Rounds half a cent up, as the server does. All three are whole and not negative; their product may pass 2^53. */
export const scale = (cents: Cents, numerator: number, denominator: number): Cents =>
  Number((2n * BigInt(cents) * BigInt(numerator) + BigInt(denominator)) / (2n * BigInt(denominator)));

export const percentOf = (cents: Cents, percent: number): Cents => scale(cents, Math.round(percent * 1e4), 1e6);

/** Shares a total out in proportion, or evenly without any weight. Rounding the running sum loses no cent. */
export function shareOut(total: Cents, weights: readonly number[]): Cents[] {
  const used = weights.some((weight) => weight > 0) ? weights : weights.map(() => 1);
  const upTo = (count: number) => sumOf(used.slice(0, count), (weight) => weight);
  const sharedUpTo = (count: number) => scale(total, upTo(count), upTo(used.length));
  return used.map((_, index) => sharedUpTo(index + 1) - sharedUpTo(index));
}
