import { describe, expect, it } from 'vitest';
import { parseNumber } from './numbers';

describe('reading a number', () => {
  it.each([
    ['3,80', 3.8],
    ['1.234,56 €', 1234.56],
    ['€1,234.56', 1234.56],
    [' -110.7 €', -110.7],
    ['-€5', -5],
    ['€ −5,5', -5.5],
    ['110,70-', -110.7],
    ['1.234.567', 1234567],
    ['1,234,567', 1234567],
    ['1\u202f234,5', 1234.5],
    ["CHF 1'234.50", 1234.5],
    ['1.200,- €', 1200],
    ['12,34,567.5', 1234567.5],
    ['0.125', 0.125],
    ['0,125', 0.125],
    ['1234.567', 1234.567],
    [',5', 0.5],
    ['5.', 5],
    ['19 %', 19],
    ['US$ 7', 7],
    ['-0', 0],
    ['\u202a1.234,56\u00a0€\u202c', 1234.56],
    ['850,— EURO', 850],
  ])('reads %j as %d in any locale', (text, expected) => {
    expect([parseNumber(text, 'de'), parseNumber(text, 'en')]).toEqual([expected, expected]);
  });

  it('lets the locale decide what three digits after one separator mean', () => {
    expect([parseNumber('3.000', 'de'), parseNumber('3,000', 'de')]).toEqual([3000, 3]);
    expect([parseNumber('3.000', 'en'), parseNumber('3,000', 'en')]).toEqual([3, 3000]);
  });

  it.each([
    '',
    '€',
    ',',
    'abc',
    '5k',
    '2 Mio',
    '1e3',
    '1.2.3',
    '1,23,4',
    '1.234,5,6',
    '1.23,4',
    '12 5',
    '3-4',
    '--5',
    '(5)',
    '14.10.2027',
    '9'.repeat(20),
  ])('refuses %j rather than guess', (text) => {
    expect(parseNumber(text, 'de')).toBeUndefined();
  });
});
