import { afterEach, describe, expect, it, vi } from 'vitest';
import { startOfMonth, startOfWeek, startOfYear, toDay, toIsoDate, weekNumber } from './days';

afterEach(() => vi.unstubAllEnvs());

describe.each(['America/Los_Angeles', 'Europe/Berlin', 'Pacific/Auckland'])('days in %s', (zone) => {
  it('counts whole days across clock changes', () => {
    vi.stubEnv('TZ', zone);
    expect(toDay('1970-01-02')).toBe(1);
    expect(toDay('2027-04-05') - toDay('2027-03-13')).toBe(23);
    expect(toIsoDate(toDay('2027-03-27') + 2)).toBe('2027-03-29');
  });

  it('finds the start of the week, month and year', () => {
    vi.stubEnv('TZ', zone);
    expect(toIsoDate(startOfWeek(toDay('2027-01-03')))).toBe('2026-12-28');
    expect(toIsoDate(startOfWeek(toDay('1969-12-21')))).toBe('1969-12-15');
    expect(toIsoDate(startOfMonth(toDay('2028-01-31'), 1))).toBe('2028-02-01');
    expect(toIsoDate(startOfYear(toDay('2028-02-29'), 1))).toBe('2029-01-01');
  });
});

it.each([
  ['2027-01-03', 53],
  ['2027-01-04', 1],
  ['2024-12-30', 1],
  ['2027-03-01', 9],
])('puts %s in week %i', (date, week) => {
  expect(weekNumber(toDay(date))).toBe(week);
});
