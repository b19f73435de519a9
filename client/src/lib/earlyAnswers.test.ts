import { afterEach, expect, it, vi } from 'vitest';
import { api, unwrap } from './api';
import { askEarly, dropEarlyAnswers } from './earlyAnswers';

afterEach(dropEarlyAnswers);

function serve(...currencies: string[]) {
  vi.stubGlobal('fetch', () => Promise.resolve(Response.json({ currency: currencies.shift() })));
}
const currency = async () => (await unwrap(api.GET('/api/config'))).currency;

it('hands an early answer out once', async () => {
  serve('EUR', 'CHF');
  await askEarly('/api/config');
  expect([await currency(), await currency()]).toEqual(['EUR', 'CHF']);
});

it('asks anew for what the first page has not taken', async () => {
  serve('EUR', 'CHF');
  await askEarly('/api/config');
  dropEarlyAnswers();
  expect(await currency()).toBe('CHF');
});
