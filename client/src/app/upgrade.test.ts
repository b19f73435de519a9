import { beforeEach, expect, it, vi } from 'vitest';
import { stubApi } from '@/test';
import { isReloading, reloadAfterUpgrade } from './upgrade';

const reload = vi.fn(() => isReloading.set(false));

beforeEach(() => {
  reload.mockClear();
  vi.stubGlobal('location', { reload });
});

it('reloads when a file is gone, but not in a loop', async () => {
  stubApi({ 'GET /api/health': { status: 'ok' } });
  await reloadAfterUpgrade();
  await reloadAfterUpgrade();
  expect(reload).toHaveBeenCalledOnce();
});

it('stays on the page without a connection', async () => {
  stubApi({ 'GET /api/health': () => Promise.reject(new TypeError('Failed to fetch')) });
  await reloadAfterUpgrade();
  expect(reload).not.toHaveBeenCalled();
  expect(isReloading.get()).toBe(false);
});
