import { screen, within } from '@testing-library/react';
import { expect, it } from 'vitest';
import { refusal, renderScreen, stubApi, stubLayout } from '@/test';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { ContactsPage } from './ContactsPage';

const roofing = { id: 'roofing', name: 'Roofing', color: null, translationKey: 'trades.roofing' };
const blank = { trade: null, phone: null, email: null, address: null, notes: null, contacts: [] };
const roofer = { ...blank, id: 'r', name: 'Ridge & Eaves', trade: roofing, phone: '+49 (0)30 23125-101, after 7' };
const painter = { ...blank, id: 'p', name: 'Brush Brothers' };
const account = {
  acceptedOn: null,
  warrantyMonths: 60,
  warrantyEndsOn: null,
  invoiceCount: 2,
  quotedAmount: 10000,
  billedAmount: 10400.5,
  paidAmount: 9000,
  outstandingBalance: 1400.5,
};

function openContacts(url: string) {
  stubLayout();
  stubApi({
    'GET /api/defects': { defects: [] },
    'GET /api/auth/me': { user: { id: '1', role: 'admin' } },
    'GET /api/trades': { trades: [roofing] },
    'GET /api/vendors': { vendors: [roofer, painter], pagination: { totalPages: 1 } },
    'GET /api/vendors/r': { vendor: { ...roofer, ...account } },
    'POST /api/vendors/r/contacts': refusal(400, 'VALIDATION_ERROR', {
      fields: [{ path: '/lastName', code: 'name_needed' }],
    }),
    'GET /api/timeline': aTimeline({
      workItems: [
        aTimelineItem('Gutters', '2027-04-05', '2027-04-06', { assignedVendor: roofer }),
        aTimelineItem('Paint', '2027-05-03', '2027-05-07', { assignedVendor: painter }),
        aTimelineItem('Tiles', '2027-03-01', '2027-03-12', { assignedVendor: roofer }),
      ],
    }),
  });
  return renderScreen(<ContactsPage />, { url, path: '/contacts/:id?' });
}

it('finds a contact by its trade, with a number that can be dialled', async () => {
  openContacts('/contacts?q=roof');
  expect(await screen.findByRole('link', { name: roofer.phone })).toHaveAttribute('href', 'tel:+493023125101');
  expect(screen.queryByText(painter.name)).not.toBeInTheDocument();
});

it('lists a contact’s work by date, and asks for a new person’s name at the field', async () => {
  const { user } = openContacts('/contacts/r');
  const work = await within(await screen.findByRole('region', { name: 'Work' })).findAllByRole('link');
  expect(work.map((link) => link.textContent)).toEqual(['Tiles', 'Gutters']);

  await user.click(screen.getByRole('button', { name: 'Add person' }));
  await user.type(screen.getByRole('textbox', { name: 'Role' }), 'Foreman{Enter}');
  await screen.findByText('Enter a first or a last name.');
  expect(screen.getByRole('textbox', { name: 'Last name' })).toBeInvalid();
  expect(screen.getByRole('textbox', { name: 'Role' })).toHaveValue('Foreman');
});

it('sets what a contact has billed against its quote', async () => {
  openContacts('/contacts/r');
  const money = await screen.findByRole('region', { name: 'Money' });
  expect(money).toHaveTextContent('€400.50 more was billed than quoted.');
  expect(money).toHaveTextContent('Still owed€1,400.50');
});
