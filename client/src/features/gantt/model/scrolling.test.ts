import { assert, expect, it } from 'vitest';
import { aTimeline, aTimelineItem } from '@/test/plan';
import { buildRowModel } from './rows';
import { cornerForRow, cornerWithBars } from './scrolling';
import { createTimeScale } from './timeScale';

// At 13 pixels a day, the bars lie at 24 to 154 and 1,324 to 1,454.
const { rows, span } = buildRowModel(
  aTimeline({
    workItems: [aTimelineItem('Walls', '2027-03-01', '2027-03-11'), aTimelineItem('Roof', '2027-06-09', '2027-06-19')],
  }),
);
const layout = { scale: createTimeScale(span, 'weeks', 400), rowHeight: 40, namesWidth: 200, viewWidth: 400 };
const view = { left: 0, right: 400, top: 0, bottom: 40 };

it('scrolls to a bar only if it is out of view', () => {
  const [walls, roof] = rows;
  assert(walls && roof);
  expect(cornerForRow(layout, walls, view)).toEqual({ left: 0, top: 0 });
  expect(cornerForRow(layout, roof, view)).toEqual({ left: 1224, top: 40 });
});

it('does not settle on a part of the chart without bars', () => {
  expect(cornerWithBars(layout, rows, view, { left: 1000, top: 40 })).toEqual({ left: 1000, top: 40 });
  expect(cornerWithBars(layout, rows, view, { left: 300, top: 40 })).toEqual({ left: 1224, top: 40 });
});
