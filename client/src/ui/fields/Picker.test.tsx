import { screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { expect, it, vi } from 'vitest';
import { renderScreen } from '@/test';
import { Picker, type Option } from '@/ui';

const roofer = { id: 'roof', label: 'Roofer' };
const oil = { id: 'oil', label: 'Heizöl Süd' };

function showPicker() {
  const onChange = vi.fn();
  function VendorPicker() {
    const [value, setValue] = useState<Option | null>(roofer);
    function choose(option: Option | null) {
      onChange(option);
      setValue(option);
    }
    return (
      <Picker
        label="Vendor"
        options={[roofer, oil]}
        value={value}
        onChange={choose}
        onCreate={(label) => Promise.resolve({ id: 'new', label })}
      />
    );
  }
  return { ...renderScreen(<VendorPicker />), onChange, input: screen.getByRole('combobox') };
}

it.each([
  ['the first match on Enter', 'heizol{Enter}', [[oil]], 'Heizöl Süd'],
  ['with the arrow keys', '{ArrowDown}{ArrowDown}{Enter}', [[oil]], 'Heizöl Süd'],
  ['a new entry', 'Painter{Enter}', [[{ id: 'new', label: 'Painter' }]], 'Painter'],
  ['nothing when emptied', '{Backspace}{Tab}', [[null]], ''],
  ['as before on Escape', 'heiz{Escape}', [], 'Roofer'],
  ['as before when left halfway', 'heiz{Tab}', [], 'Roofer'],
  ['as before when only passed through', '{Tab}', [], 'Roofer'],
])('chooses %s', async (_case, keys, changes, text) => {
  const { user, input, onChange } = showPicker();
  await user.tab();
  await user.keyboard(keys);
  await waitFor(() => expect(onChange.mock.calls).toEqual(changes));
  expect(input).toHaveValue(text);
  expect(screen.queryByRole('listbox')).not.toBeInTheDocument();
});

it('offers everything on a click', async () => {
  const { user, input, onChange } = showPicker();
  await user.click(input);
  await user.click(screen.getByRole('option', { name: 'Heizöl Süd' }));
  expect(onChange.mock.calls).toEqual([[oil]]);
  expect(input).toHaveValue('Heizöl Süd');
  expect(screen.queryByRole('listbox')).not.toBeInTheDocument();
});
