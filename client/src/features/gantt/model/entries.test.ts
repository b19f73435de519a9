import type { TimelineDelivery } from '@cornerstone/contracts';
import { assert, describe, expect, it } from 'vitest';
import { toDay } from '@/lib/days';
import { aTimeline, aTimelineItem, aTimelineMilestone, finishToStart } from '@/test/plan';
import { routeLink } from './arrows';
import type { GroupOptions } from './groups';
import { buildRowModel, isDrawn } from './rows';
import { createTimeScale } from './timeScale';

const march = (start: number, end: number) => ({ start: toDay('2027-02-28') + start, end: toDay('2027-02-28') + end });

const undated: TimelineDelivery = {
  id: 'sofa',
  name: 'Sofa',
  category: 'furniture',
  status: 'planned',
  targetDeliveryDate: null,
  earliestDeliveryDate: null,
  latestDeliveryDate: null,
  actualDeliveryDate: null,
  isLate: false,
  dependencyIds: [],
};
const kitchen: TimelineDelivery = {
  ...undated,
  id: 'kitchen',
  name: 'Kitchen',
  targetDeliveryDate: '2027-03-22',
  earliestDeliveryDate: '2027-03-22',
  latestDeliveryDate: '2027-03-26',
  dependencyIds: [{ predecessorType: 'milestone', predecessorId: '1' }],
};
const trade = { id: 't', name: 'Masonry', color: null, translationKey: null };
const area = { id: 'a', name: 'Bath', color: null, ancestors: [{ id: 'u', name: 'Upstairs', color: null }] };
const house = aTimeline({
  calendar: { workingDays: [1, 2, 3, 4, 5], holidayRegion: null, closures: [] },
  workItems: [
    aTimelineItem('Walls', '2027-03-01', '2027-03-05', {
      phase: 'Shell',
      assignedVendor: { id: 'v', name: 'Stein', trade },
    }),
    aTimelineItem('Drains', '2027-03-02', '2027-03-03', { totalFloat: 2, latestFinishDate: '2027-03-05' }),
    aTimelineItem('Roof', '2027-03-08', '2027-03-12', { phase: 'Shell' }),
    aTimelineItem('Tiles', '2027-03-15', '2027-03-19', { phase: 'Interior', area, requiredMilestoneIds: [1] }),
  ],
  dependencies: [finishToStart('Walls', 'Roof')],
  milestones: [aTimelineMilestone('Roof tight', '2027-03-09', { projectedDate: '2027-03-12', workItemIds: ['Roof'] })],
  householdItems: [undated, kitchen],
});
const everything = { milestones: true, deliveries: true, float: true };

describe('with every layer shown', () => {
  const baseline = [{ workItemId: 'Roof', title: 'Roof', startDate: '2027-03-03', endDate: '2027-03-09' }];
  const model = buildRowModel(house, { ...everything, baseline });

  it('sets milestones and dated deliveries among the work, with their links', () => {
    expect(model.rows.map((row) => row.title)).toEqual(['Walls', 'Drains', 'Roof', 'Roof tight', 'Tiles', 'Kitchen']);
    expect(model.links.map(({ from, to }) => `${from.title} > ${to.title}`)).toEqual([
      'Walls > Roof',
      'Roof > Roof tight',
      'Roof tight > Tiles',
      'Roof tight > Kitchen',
    ]);
  });

  it('includes the last day in float, baseline, target and window', () => {
    expect(model.rows).toMatchObject([
      { float: undefined, baseline: undefined },
      { float: march(4, 6) },
      { baseline: march(3, 10) },
      { span: march(13, 13), target: toDay('2027-03-10'), daysLate: 3 },
      { span: march(15, 20) },
      { span: march(22, 23), window: march(22, 27) },
    ]);
    expect(model.span).toEqual(march(1, 27));
  });

  it('drops an arrow from the end of a bar onto the tip of its milestone', () => {
    const layout = { scale: createTimeScale(model.span, 'weeks', 600), rowHeight: 40, namesWidth: 0, viewWidth: 600 };
    const link = model.links[1];
    assert(link);
    // Twelve days of 13 pixels after a margin of 24; the fourth row's marker begins 11 below its top.
    expect(routeLink(layout, link).join(' ')).toBe('180,100 180,131');
  });
});

describe('grouping', () => {
  function grouped(by: GroupOptions['by'], collapsed: string[] = [], layers = {}) {
    const names = { milestone: 'Milestones', delivery: 'Deliveries', rest: 'Rest' };
    const groups: GroupOptions = { by, collapsed: new Set(collapsed), names, tradeName: ({ name }) => name };
    const model = buildRowModel(house, { ...layers, groups });
    return { model, outline: model.rows.map(({ kind, title }) => (kind === 'group' ? `[${title}]` : title)).join(' ') };
  }

  it.each([
    ['phase', '[Shell] Walls Roof [Interior] Tiles [Rest] Drains'],
    ['area', '[Upstairs › Bath] Tiles [Rest] Walls Drains Roof'],
    ['trade', '[Masonry] Walls [Rest] Drains Roof Tiles'],
    ['vendor', '[Stein] Walls [Rest] Drains Roof Tiles'],
  ] as const)('by %s', (by, outline) => expect(grouped(by).outline).toBe(outline));

  it('draws the arrows of a milestone only for the row that is pointed at', () => {
    const { links, rowsById } = grouped('phase', [], everything).model;
    const targets = (id: string) => links.filter((link) => isDrawn(link, rowsById.get(id))).map(({ to }) => to.title);
    expect(targets('Walls')).toEqual(['Roof']);
    expect(targets('Roof')).toEqual(['Roof', 'Roof tight']);
  });

  it('leaves of a collapsed group its summary, and no arrows', () => {
    const { model, outline } = grouped('phase', ['group:phase:Shell'], everything);
    expect(outline).toBe('[Milestones] Roof tight [Shell] [Interior] Tiles [Rest] Drains [Deliveries] Kitchen');
    expect(model.rows[2]).toMatchObject({ index: 2, span: march(1, 13), size: 2 });
    expect(model.links.map(({ to }) => to.title)).toEqual(['Tiles', 'Kitchen']);
  });
});
