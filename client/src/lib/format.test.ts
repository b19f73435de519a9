import { expect, it } from 'vitest';
import { createFormat } from './format';

const english = createFormat('en-US', 'USD');
const german = createFormat('de', 'EUR');

it('writes money in the locale and the currency of the project', () => {
  expect(english.money(1234.5)).toBe('$1,234.50');
  expect(german.money(-1234.5)).toBe('-1.234,50\u00a0€');
  expect(german.money(1234.5, 'whole')).toBe('1.235\u00a0€');
  expect(english.money(-0.2, 'whole')).toBe('$0');
});

it('shows the same day west of Greenwich, also when the clocks change', () => {
  expect(english.date('2027-03-14', 'weekday')).toBe('Sun, Mar 14, 2027');
  expect(german.date('2027-01-01', 'long')).toBe('1. Januar 2027');
});
