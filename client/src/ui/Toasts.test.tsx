import { act, screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { renderScreen } from '@/test';
import { Button, toast } from '@/ui';

it('offers to undo only the latest change, once', async () => {
  const [first, second] = [vi.fn(), vi.fn()];
  const { user } = renderScreen(null);
  act(() => {
    toast.undo('Roof deleted', first);
    toast.undo('Walls deleted', second);
  });
  await user.dblClick(screen.getByRole('button', { name: 'Undo' }));
  await waitFor(() => expect(screen.queryByRole('status')).not.toBeInTheDocument());
  expect(first).not.toHaveBeenCalled();
  expect(second).toHaveBeenCalledOnce();
});

it('reports the failure of a button’s action', async () => {
  const { user } = renderScreen(<Button onPress={() => Promise.reject(new Error('internal'))}>Go</Button>);
  await user.click(screen.getByRole('button'));
  expect(await screen.findByRole('alert')).toHaveTextContent('Something went wrong.');
});
