/** Currency signs, codes and units may stand on either side of a number, and a minus on either side of those. */
const NUMBER = /^(?<before>[^\d.,]*)(?<digits>[\d.,]+)(?<after>[^\d.,]*)$/u;
const ORNAMENT = /^(?:\p{Lu}{0,2}\p{Sc}|%|[A-Z]{3}|[Ee]uro?|EURO|zł|kr|Kč)?$/u;

/**
 * Reads a number as people type or paste it, or answers `undefined` rather than guess.
 *
 * Only one separator before exactly three digits (`3.000`) is ambiguous, and there the locale decides. All else is read
 * alike everywhere, since amounts are pasted from offers and bank statements in any language.
 */
export function parseNumber(text: string, locale: string): number | undefined {
  const compact = text
    .replace(/\p{Cf}/gu, '') // invisible marks come along from PDFs and web pages
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, '')
    .replace(/(?<=\d)\s+(?=\d)/g, '?')
    .replace(/\s/g, '')
    .replace(/[−–—]/g, '-')
    .replace(/(?<=\d[.,])-{1,2}/, '00'); // "1.200,-" is a round amount
  const { before = '', digits = '', after = '' } = NUMBER.exec(compact)?.groups ?? {};
  const signs = (before + after).replace(/[^+-]/g, '');
  if (signs.length > 1 || ![before, after].every((side) => ORNAMENT.test(side.replace(/[+-]/, '')))) return undefined;

  const point = decimalSeparatorIn(digits, locale);
  const [whole = '', fraction = '', ...surplus] = point ? digits.split(point) : [digits];
  const wellGrouped = /^\d*$|^[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3}$/.test(whole);
  if (!wellGrouped || surplus.length > 0 || whole + fraction === '') return undefined;

  const value = Number(`${whole.replace(/\D/g, '')}.${fraction}`);
  if (value > Number.MAX_SAFE_INTEGER) return undefined;
  return signs === '-' && value !== 0 ? -value : value;
}

function decimalSeparatorIn(digits: string, locale: string): string | undefined {
  const separators = digits.replace(/\d/g, '');
  const last = separators.at(-1);
  if (separators.length > 1) return separators[0] === last ? undefined : last;
  const ambiguous = /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits);
  return ambiguous && last !== (0.5).toLocaleString(locale)[1] ? undefined : last;
}
