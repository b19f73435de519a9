import { screen, waitFor } from '@testing-library/react';
import { useState } from 'react';
import { expect, it, vi } from 'vitest';
import { ApiError } from '@/lib';
import { renderScreen } from '@/test';
import { DateField, Form, MoneyField, SubmitButton, TextField } from '@/ui';

function InvoiceForm({ onSubmit }: { onSubmit: (invoice: object) => unknown }) {
  const [title, setTitle] = useState('Roof');
  const [amount, setAmount] = useState<number | null>(null);
  const [due, setDue] = useState<string | null>(null);
  async function submit() {
    await onSubmit({ title, amount, due });
    setAmount(null);
  }
  return (
    <Form onSubmit={submit}>
      <TextField name="title" label="Title" isRequired value={title} onChange={setTitle} />
      <MoneyField name="amount" label="Amount" value={amount} onChange={setAmount} />
      <DateField name="due" label="Due" value={due} onChange={setDue} />
      <SubmitButton>Save</SubmitButton>
    </Form>
  );
}

const field = (name: string) => screen.getByRole('textbox', { name });

it('submits what was typed or pasted, and lets the form empty a field', async () => {
  const onSubmit = vi.fn();
  const { user } = renderScreen(<InvoiceForm onSubmit={onSubmit} />);
  await user.type(field('Due'), '3/14/27');
  await user.click(field('Amount'));
  expect(field('Due')).toHaveValue('Mar 14, 2027');
  await user.paste('1.234,56 €');
  await user.keyboard('{Enter}');
  expect(onSubmit.mock.calls).toEqual([[{ title: 'Roof', amount: 1234.56, due: '2027-03-14' }]]);
  await waitFor(() => expect(field('Amount')).toHaveValue(''));
});

it('does not take an unreadable amount for an empty one', async () => {
  const onSubmit = vi.fn();
  const { user } = renderScreen(<InvoiceForm onSubmit={onSubmit} />);
  await user.type(field('Amount'), '5k');
  await user.click(screen.getByRole('button', { name: 'Save' }));
  expect(field('Amount')).toHaveAccessibleDescription('Enter a number, such as 1,234.5.');
  expect(field('Amount')).toHaveFocus();
  expect(onSubmit).not.toHaveBeenCalled();
});

it('makes one record of a double tap', async () => {
  const onSubmit = vi.fn(() => new Promise(() => undefined));
  const { user } = renderScreen(<InvoiceForm onSubmit={onSubmit} />);
  await user.dblClick(screen.getByRole('button', { name: 'Save' }));
  await user.type(field('Title'), '{Enter}');
  expect(onSubmit).toHaveBeenCalledOnce();
});

it('shows a refusal at its field until that changes, and any other at the top', async () => {
  const onSubmit = vi
    .fn()
    .mockRejectedValueOnce(ApiError.atField('title', 'repeated'))
    .mockRejectedValueOnce(ApiError.atField('vendorId', 'unknown_reference'));
  const { user } = renderScreen(<InvoiceForm onSubmit={onSubmit} />);
  await user.type(field('Title'), '{Enter}');
  await waitFor(() => expect(field('Title')).toHaveAccessibleDescription('This appears more than once.'));
  await user.keyboard('s');
  expect(field('Title')).toBeValid();
  await user.keyboard('{Enter}');
  expect(await screen.findByRole('alert')).toHaveTextContent('This entry no longer exists.');
});
