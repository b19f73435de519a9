import { expect, it } from 'vitest';
import { toDay } from '@/lib/days';
import { aTimeline, aTimelineItem, finishToStart } from '@/test/plan';
import { linksIn, rowsIn } from './layout';
import { buildRowModel } from './rows';
import { createTimeScale } from './timeScale';

const model = buildRowModel(
  aTimeline({
    today: '2027-02-20',
    workItems: [
      aTimelineItem('Roof', '2027-04-01', '2027-04-09'),
      aTimelineItem('Walls', '2027-03-11', '2027-04-01'),
      aTimelineItem('Foundation', '2027-03-01', '2027-03-11', { status: 'completed' }),
    ],
    dependencies: [finishToStart('Foundation', 'Roof'), finishToStart('Walls', 'Roof')],
    criticalPath: ['Foundation', 'Walls'],
  }),
);
const layout = { scale: createTimeScale(model.span, 'days', 600), rowHeight: 40, namesWidth: 200, viewWidth: 600 };

it('orders rows by their start, and spans them and today', () => {
  expect(model.rows.map((row) => row.id)).toEqual(['Foundation', 'Walls', 'Roof']);
  expect(model.span).toEqual({ start: toDay('2027-02-20'), end: toDay('2027-04-09') });
});

it('marks only unfinished work as critical', () => {
  expect(model.rows.map((row) => row.critical)).toEqual([false, true, false]);
});

it('keeps a bar and an arrow that only pass through the view', () => {
  const left = layout.scale.x(toDay('2027-03-20'));
  const area = { left, right: left + 100, top: 40, bottom: 80 };
  expect(rowsIn(layout, model.rows, area).map((row) => row.id)).toEqual(['Walls']);
  expect(linksIn(layout, model.links, area).map((link) => link.from.id)).toEqual(['Foundation', 'Walls']);
});

it('leaves out arrows that are nowhere near the view', () => {
  expect(linksIn(layout, model.links, { left: 0, right: 100, top: 0, bottom: 120 })).toEqual([]);
});
