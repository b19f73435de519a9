import { screen, waitFor, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { renderScreen, stubApi } from '@/test';
import { MovingInNotice } from './MovingInNotice';
import { MovingInSection } from './MovingInSection';

const BLANK = { recordType: null, recordId: null, name: '', was: null, became: null, amount: null };

const REPORT = {
  movedAt: '2027-01-11T12:00:00.000Z',
  originalFolder: '/data/set-aside/old',
  originalPhotos: '/data/set-aside/old/photos',
  arrivals: [{ cargo: 'work_items', count: 25 }],
  findings: [
    {
      ...BLANK,
      part: 'to_check',
      remark: 'vat_perhaps_twice',
      recordType: 'work_item',
      recordId: 'roof',
      name: 'Roof',
      amount: 238,
    },
    { ...BLANK, part: 'changed', remark: 'date_changed', name: 'Grant', was: 'soon' },
    { ...BLANK, part: 'changed', remark: 'status_follows_payments', name: 'R-1', was: 'pending', became: 'paid' },
    { ...BLANK, part: 'changed', remark: 'name_changed', name: 'Area', was: 'paid', became: 'paid (2)' },
    { ...BLANK, part: 'changed', remark: 'rescheduled', name: 'Roof', was: '2027-01-04 – ', became: '2027-01-11 – ' },
    { ...BLANK, part: 'totals', remark: 'refunds', amount: 460.25 },
  ],
};

function stubHouse() {
  let preferences: unknown[] = [];
  stubApi({
    'GET /api/auth/me': { user: { id: '1', role: 'admin' } },
    'GET /api/moving-in': { report: REPORT },
    'GET /api/users/me/preferences': () => ({ preferences }),
    'PATCH /api/users/me/preferences': ({ body }: { body: unknown }) => {
      preferences = [body];
      return {};
    },
  });
  return () => preferences;
}

it('leads from a line to check to its work item, and says what was changed and why totals differ', async () => {
  stubHouse();
  renderScreen(<MovingInSection />);

  const toCheck = within(await screen.findByRole('region', { name: 'Please check' }));
  expect(toCheck.getByRole('link', { name: 'Roof' })).toHaveAttribute('href', '/schedule/items/roof');
  expect(screen.getByRole('region', { name: 'What was changed' })).toHaveTextContent('soon → nothing');
  expect(screen.getByRole('region', { name: 'Why some totals differ' })).toHaveTextContent('460.25');
  expect(screen.queryByRole('region', { name: 'What did not come across' })).toBeNull();
});

it('words stored values for the reader, but not what a user typed', async () => {
  stubHouse();
  renderScreen(<MovingInSection />);

  const changed = await screen.findByRole('region', { name: 'What was changed' });
  expect(changed).toHaveTextContent('Open → Paid');
  expect(changed).toHaveTextContent('Jan 4, 2027 – → Jan 11, 2027');
  expect(changed).toHaveTextContent('paid → paid (2)');
});

it('shows the notice until it is hidden', async () => {
  const preferences = stubHouse();
  const { user } = renderScreen(<MovingInNotice />);

  expect(await screen.findByText(/One thing needs a look/)).toBeVisible();
  await user.click(screen.getByRole('button', { name: 'Hide this notice' }));

  await waitFor(() => expect(preferences()).toEqual([{ key: 'movingIn.dismissed', value: 'true' }]));
  expect(screen.queryByRole('link', { name: 'Read the report' })).toBeNull();
});
