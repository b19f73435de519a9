import { beforeEach, expect, it, vi } from 'vitest';
import { api } from './api';

let keys: (string | null)[];
let isLost: boolean;

beforeEach(() => {
  keys = [];
  vi.stubGlobal('fetch', (request: Request) => {
    if (request.method === 'POST') keys.push(request.headers.get('Idempotency-Key'));
    return isLost ? Promise.reject(new TypeError('Failed to fetch')) : Promise.resolve(Response.json({}));
  });
});

async function addVendor(name: string, answer: 'lost' | 'arrives') {
  isLost = answer === 'lost';
  await api.POST('/api/vendors', { body: { name } }).catch(() => undefined);
}

/** The keys as the order in which each was first seen. */
const records = () => keys.map((key) => [...new Set(keys)].indexOf(key));

it('repeats a key until its answer has arrived, and only for the same request', async () => {
  await addVendor('Roofer', 'lost');
  await addVendor('Roofer', 'lost');
  await addVendor('Roofer', 'arrives');
  await addVendor('Roofer', 'lost');
  await addVendor('Tiler', 'arrives');
  expect(records()).toEqual([0, 0, 0, 1, 2]);
});

it('takes a new key once something else has been changed', async () => {
  await addVendor('Roofer', 'lost');
  isLost = false;
  await api.DELETE('/api/vendors/{id}', { params: { path: { id: 'roofer' } } });
  await addVendor('Roofer', 'arrives');
  expect(records()).toEqual([0, 1]);
});
