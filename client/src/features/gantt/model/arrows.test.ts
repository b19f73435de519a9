import { describe, expect, it } from 'vitest';
import { arrowPaths, routeArrow } from './arrows';

const ROW_HEIGHT = 40;
const bar = (row: number, left: number, right: number) => ({
  left,
  right,
  top: row * ROW_HEIGHT + 10,
  bottom: row * ROW_HEIGHT + 30,
});

describe('an arrow from a bar at 100 to 200 in the second row', () => {
  it.each([
    ['drops to what starts after it', 'finish_to_start', bar(2, 200, 260), '190,70 190,100 200,100'],
    ['climbs to a successor above', 'finish_to_start', bar(0, 240, 260), '190,50 190,20 240,20'],
    ['doubles back for a lead', 'finish_to_start', bar(3, 150, 260), '190,70 190,120 140,120 140,140 150,140'],
    ['passes left of both starts', 'start_to_start', bar(2, 130, 260), '100,60 90,60 90,100 130,100'],
    ['passes right of both ends', 'finish_to_finish', bar(2, 130, 260), '200,60 270,60 270,100 260,100'],
    ['steps back to an earlier end', 'start_to_finish', bar(0, 20, 60), '100,60 90,60 90,20 60,20'],
    [
      'doubles back to an end at its start',
      'start_to_finish',
      bar(0, 20, 100),
      '100,60 90,60 90,40 110,40 110,20 100,20',
    ],
  ] as const)('%s', (_, type, to, corners) => {
    expect(routeArrow(type, bar(1, 100, 200), to, ROW_HEIGHT).join(' ')).toBe(corners);
  });
});

it('lands on top of the successor when a short bar leaves no room to turn', () => {
  const route = routeArrow('finish_to_start', bar(0, 100, 106), bar(1, 106, 150), ROW_HEIGHT);
  expect(route.join(' ')).toBe('106,20 108.5,20 108.5,50');
});

it('rounds the corners and stops the line at the head', () => {
  const route = routeArrow('finish_to_start', bar(0, 0, 50), bar(1, 80, 90), ROW_HEIGHT);
  expect(arrowPaths(route)).toEqual({
    line: 'M40,30L40,56Q40,60 44,60L75,60',
    head: 'M80,60L75,56.75L75,63.25Z',
  });
});
