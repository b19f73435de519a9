import { screen } from '@testing-library/react';
import { expect, it, onTestFinished, vi } from 'vitest';
import { renderScreen } from '@/test';
import { Copyable } from './Copyable';

it('copies through the clipboard, else through the selection, and says so if neither works', async () => {
  const { user } = renderScreen(<Copyable label="Link" text="http://nas.local/join" />);
  const button = screen.getByRole('button', { name: 'Copy' });
  await user.click(button);
  expect(await navigator.clipboard.readText()).toBe('http://nas.local/join');
  expect(button).toHaveTextContent('Copied');

  const clipboard = vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('needs HTTPS'));
  const selected: unknown[] = [];
  const execCommand = () => selected.push(getSelection()?.toString()) > 1;
  Object.assign(document, { execCommand });
  onTestFinished(() => {
    clipboard.mockRestore();
    Reflect.deleteProperty(document, 'execCommand');
  });
  await user.click(button);
  expect(await screen.findByText(/copy it yourself/)).toBeVisible();

  await user.click(button);
  expect(button).toHaveTextContent('Copied');
  expect(selected).toEqual(['http://nas.local/join', 'http://nas.local/join']);
});
