import { screen } from '@testing-library/react';
import { expect, it, vi } from 'vitest';
import { renderScreen } from '@/test';
import {
  Button,
  Editing,
  Form,
  InlineCheckbox,
  InlineDate,
  InlineMoney,
  InlinePicker,
  InlineSelect,
  InlineText,
  MailLink,
  PhoneLink,
  ReadOnlyContext,
  RecordLinks,
  SubmitButton,
} from '.';

it('shows a reader the values as text, and no control', () => {
  const onSave = vi.fn();
  const roof = { id: 'roof', label: 'Roof' };
  const editing = { label: 'Link', choices: { options: [roof] }, link: onSave, unlink: onSave };
  const { container } = renderScreen(
    <ReadOnlyContext value>
      <InlineText label="Notes" placeholder="Write something" value={null} onSave={onSave} />
      <InlineMoney label="Amount" value={1250.5} onSave={onSave} />
      <InlineDate label="Due" value="2027-02-01" onSave={onSave} />
      <InlineSelect label="Phase" options={[roof]} value="roof" onSave={onSave} />
      <InlinePicker label="Area" options={[]} value={{ id: 'hall', label: 'Hall' }} onSave={onSave} />
      <InlineCheckbox label="Reached" value onSave={onSave} />
      <RecordLinks title="Work" records={[{ id: '1', name: 'Tiles', to: '/1', icon: null }]} editing={editing} />
      <RecordLinks title="Grants" records={[]} editing={editing} />
      <Form onSubmit={onSave}>
        <SubmitButton>Add</SubmitButton>
      </Form>
      <Editing>
        <Button>Pay</Button>
      </Editing>
    </ReadOnlyContext>,
  );

  const values = screen.getAllByRole('definition').map(({ textContent }) => textContent);
  expect(values).toEqual(['–', '€1,250.50', 'Feb 1, 2027', 'Roof', 'Hall', 'Yes']);
  expect(screen.getAllByRole('heading').map(({ textContent }) => textContent)).toEqual(['Work']);
  expect(container.querySelector('button, input, textarea, select')).toBeNull();
});

it('makes no link of a masked address or number', () => {
  renderScreen(
    <>
      <p>
        <MailLink email="a•••@example.com" />
      </p>
      <p>
        <PhoneLink phone="+49 ••• 12" />
      </p>
    </>,
  );
  expect(screen.getByText('a•••@example.com')).toBeVisible();
  expect(screen.getByText('+49 ••• 12')).toBeVisible();
  expect(screen.queryByRole('link')).toBeNull();
});
