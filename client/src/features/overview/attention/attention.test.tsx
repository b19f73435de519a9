import type { AttentionItem } from '@cornerstone/contracts';
import { screen, waitFor, within } from '@testing-library/react';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { refusal, renderScreen, stubApi, type ApiCall } from '@/test';
import { anInvoice } from '@/test/invoices';
import { ReadOnlyContext } from '@/ui';
import { Attention } from './Attention';

beforeEach(() => void vi.useFakeTimers({ toFake: ['Date'], now: new Date(2027, 0, 31, 12) }));
afterEach(() => void vi.useRealTimers());

const aMatter = (fields: Partial<AttentionItem> = {}): AttentionItem => ({
  key: fields.kind ?? 'discount_lapsing',
  kind: 'discount_lapsing',
  recordType: 'invoice',
  recordId: '7',
  title: 'R-1',
  date: '2027-02-01',
  daysLeft: 1,
  urgency: 'last_chance',
  expectedOn: null,
  amount: 30,
  vendorId: 'roofer',
  vendor: { id: 'roofer', name: 'Roofer', phone: '030 1234' },
  snoozedUntil: null,
  ...fields,
});
const passed = { date: '2027-01-20', daysLeft: -11, urgency: 'overdue' } as const;
const grant = aMatter({ kind: 'grant_deadline', recordType: 'subsidy_program', title: 'Heating grant', vendor: null });
const bathtub = aMatter({ ...passed, kind: 'purchase_late', recordType: 'household_item', title: 'Bathtub' });
const walls = aMatter({ ...passed, kind: 'work_not_started', recordType: 'work_item', title: 'Walls' });

function show(matters: AttentionItem[], answers: Parameters<typeof stubApi>[0] = {}, isReadOnly = false) {
  const snoozes = new Map<unknown, string>();
  const calls = stubApi({
    'GET /api/attention': () => {
      const all = matters.map((item) => ({ ...item, snoozedUntil: snoozes.get(item.key) ?? null }));
      const items = all.filter((item) => !item.snoozedUntil);
      return { items, total: items.length, snoozed: all.filter((item) => item.snoozedUntil) };
    },
    'POST /api/attention/snoozes': ({ body }: ApiCall) => {
      const { key, until } = body as { key: string; until: string };
      snoozes.set(key, until);
    },
    'DELETE /api/attention/snoozes/:key': ({ params }: ApiCall) => void snoozes.delete(params.key),
    ...answers,
  });
  const patches = () => calls.filter(({ route }) => route.startsWith('PATCH')).map(({ body }) => body);
  const list = (
    <ReadOnlyContext value={isReadOnly}>
      <Attention onHeight={vi.fn()} />
    </ReadOnlyContext>
  );
  return { patches, ...renderScreen(list) };
}

const button = (name: string) => screen.findByRole('button', { name });

it.each<[Partial<AttentionItem>, string]>([
  [{}, 'The cash discount of €30.00 on invoice R-1 from Roofer lapses tomorrow.'],
  [
    { ...passed, kind: 'invoice_overdue', title: null },
    '€30.00 on an invoice from Roofer has been overdue since January 20.',
  ],
  [
    { ...grant, date: '2026-12-31', daysLeft: -31 },
    'The deadline to apply for “Heating grant” was on December 31, 2026.',
  ],
  [{ ...bathtub, expectedOn: '2027-01-31' }, '“Bathtub” should have arrived by January 20.'],
  [{ ...bathtub, expectedOn: '2027-02-10' }, '“Bathtub” is expected on February 10 instead of January 20.'],
])('says %#: one plain sentence', async (fields, name) => {
  show([aMatter(fields)]);
  expect(await screen.findByRole('link', { name })).toBeInTheDocument();
});

it('shows the first three, and the rest on request', async () => {
  const { user } = show([aMatter(), grant, bathtub, walls]);
  expect(await screen.findAllByRole('listitem')).toHaveLength(3);
  await user.click(await button('Show 1 more'));
  expect(screen.getByRole('link', { name: /Walls/ })).toHaveAttribute('href', '/schedule/items/7');
});

it('snoozes for a month, warns of the deadline, hands on the focus and takes it back', async () => {
  const { user } = show([aMatter(), walls]);
  await user.click((await screen.findAllByRole('button', { name: 'Snooze' }))[0] ?? document.body);
  expect(screen.getAllByRole('menuitem').map((choice) => choice.textContent)).toEqual([
    'Until tomorrow',
    'For a week (past the deadline)',
    'For a month (past the deadline)',
  ]);
  await user.click(screen.getByRole('menuitem', { name: /month/ }));
  expect(await screen.findByText('Snoozed until February 28.')).toBeInTheDocument();
  await waitFor(() => expect(screen.getByRole('link', { name: /Walls/ })).toHaveFocus());

  await user.click(await button('1 snoozed'));
  expect(screen.getByRole('list', { name: 'Snoozed' })).toHaveTextContent('Back on February 28.');
  await user.click(await button('Undo'));
  await waitFor(() => expect(screen.queryByRole('list', { name: 'Snoozed' })).not.toBeInTheDocument());
  expect(screen.getByRole('link', { name: /cash discount/ })).toBeInTheDocument();
});

it('marks a purchase as arrived, and Undo gives it back its old status', async () => {
  const before = { status: 'scheduled', orderDate: '2027-01-02', actualDeliveryDate: null };
  const { user, patches } = show([bathtub], {
    'GET /api/household-items/7': { householdItem: before },
    'PATCH /api/household-items/7': {},
  });
  expect(await screen.findByRole('link', { name: 'Call Roofer' })).toHaveAttribute('href', 'tel:0301234');
  await user.click(await button('Mark as arrived'));
  await user.click(await button('Undo'));
  await waitFor(() => expect(patches()).toEqual([{ status: 'arrived' }, before]));
});

it('is calm once the last matter is settled', async () => {
  const matters = [grant];
  const { user, patches } = show(matters, { 'PATCH /api/subsidy-programs/7': () => matters.pop() });
  await user.click(await button('Mark as applied'));
  expect(await screen.findByText('Nothing needs you right now.')).toBeInTheDocument();
  expect(patches()).toEqual([{ applicationStatus: 'applied' }]);
});

it('opens the payment dialog with what is owed', async () => {
  const { user } = show([aMatter()], { 'GET /api/invoices/7': { invoice: anInvoice({ amount: 1000 }) } });
  await user.click(await button('Record payment'));
  expect(within(await screen.findByRole('dialog')).getByDisplayValue(/1,000/)).toBeInTheDocument();
});

it('gives no all-clear when the list cannot be loaded', async () => {
  show([], { 'GET /api/attention': refusal(500, 'INTERNAL_ERROR') });
  expect(await screen.findByRole('alert')).toHaveTextContent('This could not be loaded');
});

it('offers a viewer the record and nothing else', async () => {
  show([walls], {}, true);
  expect(await screen.findAllByRole('link')).toHaveLength(1);
  expect(screen.queryByRole('button')).not.toBeInTheDocument();
});
