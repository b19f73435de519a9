import type { RecordKind } from '@cornerstone/contracts';
import { act, renderHook, screen } from '@testing-library/react';
import { describe, expect, it } from 'vitest';
import { activateLanguage } from '@/i18n';
import { renderScreen, stubApi } from '@/test';
import type { Change, Entry } from './api';
import { excerpt } from './excerpt';
import { HistorySection } from './HistorySection';
import { useWording } from './useWording';

const change = (field: string, from: unknown, to: unknown, labels: Partial<Change> = {}): Change => ({
  field,
  from,
  to,
  fromLabel: null,
  toLabel: null,
  ...labels,
});

const entry = (entityType: RecordKind, changes: Change[], more: Partial<Entry> = {}): Entry => ({
  at: '2027-01-11T09:00:00Z',
  user: null,
  action: 'updated',
  entityType,
  entityId: '1',
  title: 'Tiles',
  changes,
  ...more,
});

const wordingFor = (kind: RecordKind) => renderHook(() => useWording(kind)).result.current;
const walls = { fromLabel: 'Walls', toLabel: 'Walls' };

describe('the wording', () => {
  it.each<[RecordKind, Change, string]>([
    ['invoice', change('amount', 1200, 1350.5), 'Amount changed from €1,200.00 to €1,350.50'],
    ['invoice', change('dueDate', null, '2027-02-01'), 'Due date set to Feb 1, 2027'],
    ['invoice', change('discountPercent', 2.5, null), 'Cash discount removed (was 2.5%)'],
    ['invoice', change('status', 'pending', 'paid'), 'Status changed from “Open” to “Paid”'],
    ['milestone', change('completedAt', null, '2027-02-01T09:00:00Z'), 'Marked as reached'],
    ['work_item', change('durationDays', 0, 3), 'Duration in days changed from 0 to 3'],
    ['work_item', change('elapsed', true, false), 'Days off count: no'],
    ['work_item', change('title', null, '2027-02-01'), 'Title set to “2027-02-01”'],
    ['work_item', change('roofPitch', null, 35), 'Roof pitch set to 35'],
    ['work_item', change('predecessorId', null, 'w', walls), 'Now waits for “Walls”'],
    ['work_item', change('predecessorId', 'w', null, { fromLabel: 'Walls' }), 'No longer waits for “Walls”'],
    ['defect', change('workItemId', null, 'w', walls), 'Work item set to “Walls”'],
    ['diary_entry', change('metadata', { a: 1 }, { a: 1, weather: 'rainy', materials: [] }), 'Weather set to “Rain”'],
  ])('tells of a change to a %s: %j', (kind, changed, sentence) => {
    expect(wordingFor(kind)(entry(kind, [changed]))).toEqual([sentence]);
  });

  it('names the link or the part that was changed', () => {
    const words = wordingFor('work_item');
    expect(words(entry('work_item', [change('predecessorId', 'w', 'w', walls), change('leadLagDays', 0, 2)]))).toEqual([
      'Link to “Walls”: Gap in days changed from 0 to 2',
    ]);
    expect(words(entry('note', [], { action: 'restored' }))).toEqual(['Note “Tiles” restored']);
    expect(words(entry('photo', [change('caption', null, 'Hall')]))).toEqual(['Photo “Tiles”: Caption set to “Hall”']);
  });

  it('speaks German', async () => {
    await act(() => activateLanguage('de'));
    expect(wordingFor('invoice')(entry('invoice', [change('status', 'pending', 'paid')]))).toEqual([
      'Status von „Offen“ auf „Bezahlt“ geändert',
    ]);
    const trade = change('tradeId', 'a', 'b', { fromLabel: 'Roofing', toLabel: 'Wells' });
    expect(wordingFor('vendor')(entry('vendor', [trade]))).toEqual(['Gewerk von „Dachdecker“ auf „Wells“ geändert']);
    await act(() => activateLanguage('en'));
  });

  it('shows of a long text the part that changed', () => {
    const start = 'a'.repeat(100);
    expect(excerpt(start)).toBe(`${'a'.repeat(80)}…`);
    expect(excerpt(`${start}new`, `${start}old`)).toBe(`…${'a'.repeat(25)}new`);
  });
});

it('asks for the history once it is opened, and for earlier changes on request', async () => {
  const pages = [[entry('vendor', [change('phone', null, '0123')])], [entry('vendor', [], { action: 'created' })]];
  const calls = stubApi({
    'GET /api/history': ({ query }) => {
      const page = Number(query.get('page'));
      return { items: pages[page - 1], pagination: { page, pageSize: 1, totalItems: 2, totalPages: 2 } };
    },
  });
  const { user } = renderScreen(<HistorySection entityType="vendor" entityId="1" />);
  expect(calls).toEqual([]);

  await user.click(screen.getByRole('button', { name: 'History' }));
  await act(() => import('./Changes'));
  expect(await screen.findByText('Phone set to “0123”')).toBeVisible();
  expect(calls[0]?.query.toString()).toContain('entityType=vendor&entityId=1&withParts=true');

  await user.click(screen.getByRole('button', { name: 'Show earlier changes' }));
  expect(await screen.findByText('Created')).toBeVisible();
  expect(screen.getAllByRole('listitem')).toHaveLength(1);
  expect(screen.queryByRole('button', { name: 'Show earlier changes' })).toBeNull();
});
