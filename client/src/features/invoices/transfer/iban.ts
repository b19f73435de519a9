export const compactIban = (written: string) => written.replace(/[\s-]/g, '').toUpperCase();

/** In groups of four, as it is printed. */
export const groupedIban = (iban: string) => compactIban(iban).replace(/.{4}(?=.)/g, '$& ');

/** By its check digits, as the server judges it before it makes a code. */
export function isValidIban(written: string): boolean {
  const iban = compactIban(written);
  if (!/^(DE\d{20}|(?!DE)[A-Z]{2}\d\d[A-Z\d]{11,30})$/.test(iban)) return false;
  const digits = (iban.slice(4) + iban.slice(0, 4)).replace(/[A-Z]/g, (letter) => String(parseInt(letter, 36)));
  return BigInt(digits) % 97n === 1n;
}
