import { act, screen, waitFor } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { ApiError, createStore } from '@/lib';
import { renderScreen } from '@/test';
import { InlineDate, InlineMoney, InlineSelect, InlineText, SidePanel } from '@/ui';

function showTitle(refuse?: ApiError) {
  const stored = createStore<string | null>('Roof');
  const onClose = vi.fn();
  const onSave = vi.fn((title: string) =>
    refuse ? Promise.reject(refuse) : Promise.resolve().then(() => stored.set(title)),
  );
  function Panel() {
    const title = stored.useValue();
    return (
      <SidePanel title="Details" onClose={onClose}>
        {title && <InlineText label="Title" isRequired value={title} onSave={onSave} />}
      </SidePanel>
    );
  }
  return { ...renderScreen(<Panel />), stored, onSave, onClose, input: screen.getByRole('textbox', { name: 'Title' }) };
}

it('saves once on Enter and leaving, and not at all without a change', async () => {
  const { user, input, onSave } = showTitle();
  await user.type(input, ' {Enter}');
  await user.type(input, ' truss {Enter}{Tab}');
  await waitFor(() => expect(input).toHaveValue('Roof truss'));
  expect(onSave.mock.calls).toEqual([['Roof truss']]);
});

it('keeps what is being typed through a refetch; Escape reverts, and only then closes the panel', async () => {
  const { user, input, stored, onSave, onClose } = showTitle();
  await user.type(input, 'ing');
  act(() => stored.set('Tiles'));
  expect(input).toHaveValue('Roofing');
  await user.keyboard('{Escape}');
  expect(input).toHaveValue('Tiles');
  expect(onClose).not.toHaveBeenCalled();
  await user.keyboard('{Escape}');
  expect(onClose).toHaveBeenCalledOnce();
  expect(onSave).not.toHaveBeenCalled();
});

it('keeps a refused text, with the reason beside it', async () => {
  const { user, input } = showTitle(ApiError.atField('title', 'repeated'));
  await user.type(input, 'ing{Tab}');
  await waitFor(() => expect(input).toHaveAccessibleDescription('This appears more than once.'));
  expect(input).toHaveValue('Roofing');
});

it('does not save a required field empty', async () => {
  const { user, input, onSave } = showTitle();
  await user.clear(input);
  await user.tab();
  expect(input).toHaveAccessibleDescription('Please fill this in.');
  expect(onSave).not.toHaveBeenCalled();
});

it('saves when it is taken off the screen, and says so if that fails', async () => {
  const { user, input, stored, onSave } = showTitle(ApiError.atField('title', 'repeated'));
  await user.type(input, 'ing');
  act(() => stored.set(null));
  expect(await screen.findByRole('alert')).toHaveTextContent('Title was not saved. This appears more than once.');
  expect(onSave.mock.calls).toEqual([['Roofing']]);
});

it('shows how an amount was understood, and refuses fractions of a cent', async () => {
  const onSave = vi.fn();
  const { user } = renderScreen(<InlineMoney label="Cost" value={null} onSave={onSave} />, { locale: 'de' });
  const input = screen.getByRole('textbox');
  await user.type(input, '3.000');
  expect(screen.getByRole('status')).toHaveTextContent('3.000,00 €');
  await user.keyboard(',125{Enter}');
  expect(input).toHaveAccessibleDescription('Use at most 2 decimal places.');
  await user.keyboard('{Backspace}{Enter}');
  expect(onSave.mock.calls).toEqual([[3000.12]]);
});

it('saves the very day that is picked in the calendar', async () => {
  const onSave = vi.fn();
  const { user } = renderScreen(<InlineDate label="Start" value="2027-03-09" onSave={onSave} />);
  await user.click(screen.getByRole('button', { name: 'Open calendar' }));
  await user.click(screen.getByRole('button', { name: /March 14, 2027/ }));
  expect(onSave.mock.calls).toEqual([['2027-03-14']]);
});

it('takes back a choice that was refused', async () => {
  const options = [
    { id: 'open', label: 'Open' },
    { id: 'done', label: 'Done' },
  ];
  const refuse = () => Promise.reject(ApiError.atField('status', 'invalid_choice'));
  const { user } = renderScreen(<InlineSelect label="Status" options={options} value="open" onSave={refuse} />);
  await user.click(screen.getByRole('button'));
  await user.click(screen.getByRole('option', { name: 'Done' }));
  expect(await screen.findByRole('alert')).toHaveTextContent('Choose one of the options.');
  expect(screen.getByRole('button')).toHaveTextContent('Open');
});

it('does not drop a refused text without a word', async () => {
  const { user, input, stored } = showTitle();
  await user.clear(input);
  await user.tab();
  act(() => stored.set(null));
  expect(screen.getByRole('alert')).toHaveTextContent('Title was not saved. Please fill this in.');
});
