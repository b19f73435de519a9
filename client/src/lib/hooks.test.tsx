import { act, renderHook, screen } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen } from '@/test';
import { discardDrafts, useDraft } from './useDraft';
import { useUrlState } from './useUrlState';

function Filters() {
  const [zoom, setZoom] = useUrlState('zoom', 'weeks', ['days', 'weeks']);
  const [, setSearch] = useUrlState('q');
  function change() {
    setZoom(zoom === 'days' ? 'weeks' : 'days');
    setSearch('Öl & Gas');
  }
  return <button onClick={change}>{zoom}</button>;
}

it('keeps state in the address, without defaults or unknown values', async () => {
  const { user, router } = renderScreen(<Filters />, { url: '/plan?zoom=nonsense&other=1' });
  await user.click(screen.getByRole('button', { name: 'weeks' }));
  expect(router.state.location).toMatchObject({ pathname: '/plan', search: '?zoom=days&other=1&q=%C3%96l+%26+Gas' });
  await user.click(screen.getByRole('button', { name: 'days' }));
  expect(router.state.location.search).toBe('?other=1&q=%C3%96l+%26+Gas');
});

it('keeps a draft until it is discarded', () => {
  const open = () => renderHook(() => useDraft('note')).result.current;
  const [, write] = open();
  act(() => write('Call the roofer'));
  expect(open()[0]).toBe('Call the roofer');
  discardDrafts();
  expect(open()[0]).toBe('');
});
