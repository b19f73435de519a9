import { i18n } from '@/i18n';

export type Reading<T> = { value: T; problem?: undefined } | { value?: undefined; problem: string };

/** How one kind of value is written into a text box, and read from it. */
export interface Codec<T> {
  write: (value: T) => string;
  /** Gets text that is trimmed and not empty. */
  read: (text: string) => Reading<T>;
  /** Spells a value out beyond doubt, to show how the text was understood. */
  explain?: (value: T) => string;
}

export const writeText = <T>(codec: Codec<T>, value: T | null): string => (value === null ? '' : codec.write(value));

export function readText<T>(codec: Codec<T>, text: string, isRequired = false): Reading<T | null> {
  if (text.trim()) return codec.read(text.trim());
  return isRequired ? { problem: i18n.t('errors.required') } : { value: null };
}

export function explainText<T>(codec: Codec<T>, text: string): string | undefined {
  const { value } = readText(codec, text);
  const explanation = value == null ? undefined : codec.explain?.(value);
  return explanation === text.trim() ? undefined : explanation;
}
