import { barBox, type Box, type Layout } from './layout';
import { isMarker } from './rowKinds';
import type { Link } from './rows';

export type Point = readonly [x: number, y: number];

/** How far an arrow runs straight beside a bar: enough for a rounded corner and a head. */
const STUB = 10;
/** How far inside a bar's end an arrow leaves or lands vertically. */
const INSET = 2.5;
const CORNER_RADIUS = 4;
const HEAD_LENGTH = 5;
const HEAD_HALF_WIDTH = 3.25;

const centre = (box: Box) => (box.left + box.right) / 2;
const middle = (box: Box) => (box.top + box.bottom) / 2;

/** The corners of a link's arrow. It leaves a marker by its tip, and meets one there if it cannot come from the side. */
export function routeLink(layout: Layout, link: Link): Point[] {
  const [source, to] = [barBox(layout, link.from), barBox(layout, link.to)];
  const from = isMarker(link.from)
    ? { ...source, left: centre(source) - INSET, right: centre(source) + INSET }
    : source;
  const x = centre(to);
  if (!isMarker(link.to) || to.left >= from.right + INSET || x < from.left) {
    return routeArrow(link.type, from, to, layout.rowHeight);
  }
  const tip: Point = [x, to.top > from.top ? to.top : to.bottom];
  const turn: Point = [x, middle(from)];
  return x > from.right ? [[from.right, middle(from)], turn, tip] : [turn, tip];
}

/** The corners of an arrow from the end of one bar that the link names to that of the other. */
export function routeArrow(type: Link['type'], from: Box, to: Box, rowHeight: number): Point[] {
  const [fromY, toY] = [middle(from), middle(to)];
  const downwards = toY > fromY;
  // An arrow that must double back does so between two rows, where there is no bar.
  const gutterY = toY + (downwards ? -rowHeight : rowHeight) / 2;

  const bracket = (fromX: number, viaX: number, toX: number): Point[] => [
    [fromX, fromY],
    [viaX, fromY],
    [viaX, toY],
    [toX, toY],
  ];
  const doubleBack = (outX: number, inX: number, toX: number): Point[] => [
    [outX, gutterY],
    [inX, gutterY],
    [inX, toY],
    [toX, toY],
  ];

  switch (type) {
    case 'start_to_start':
      return bracket(from.left, Math.min(from.left, to.left) - STUB, to.left);
    case 'finish_to_finish':
      return bracket(from.right, Math.max(from.right, to.right) + STUB, to.right);
    case 'start_to_finish': {
      const outX = from.left - STUB;
      if (outX >= to.right + STUB) return bracket(from.left, outX, to.right);
      return [[from.left, fromY], [outX, fromY], ...doubleBack(outX, to.right + STUB, to.right)];
    }
    case 'finish_to_start': {
      // Leaving through the long side keeps the label beside the bar clear, and lets all of a bar's
      // successors share one trunk.
      const trunkX = Math.max(from.right - STUB, from.left + INSET);
      const exit: Point = [trunkX, downwards ? from.bottom : from.top];
      if (to.left - trunkX >= STUB) return [exit, [trunkX, toY], [to.left, toY]];
      if (to.left < trunkX - INSET) return [exit, ...doubleBack(trunkX, to.left - STUB, to.left)];
      // A short bar leaves no room to turn, so the arrow lands on its successor from above or below.
      const landX = Math.max(to.left, from.right) + INSET;
      return [
        [from.right, fromY],
        [landX, fromY],
        [landX, downwards ? to.top : to.bottom],
      ];
    }
  }
}

/** SVG path data for a route: its line with rounded corners, and its head. */
export function arrowPaths(route: Point[]): { line: string; head: string } {
  let line = '';
  let head = '';
  route.forEach((point, index) => {
    const [previous, next] = [route[index - 1], route[index + 1]];
    if (!previous) {
      line = `M${point.join()}`;
    } else if (next) {
      const radius = Math.min(CORNER_RADIUS, distance(point, previous) / 2, distance(point, next) / 2);
      line += `L${towards(point, previous, radius).join()}Q${point.join()} ${towards(point, next, radius).join()}`;
    } else {
      const [x, y] = towards(point, previous, HEAD_LENGTH);
      const [dx, dy] = y === point[1] ? [0, HEAD_HALF_WIDTH] : [HEAD_HALF_WIDTH, 0];
      line += `L${[x, y].join()}`;
      head = `M${point.join()}L${[x - dx, y - dy].join()}L${[x + dx, y + dy].join()}Z`;
    }
  });
  return { line, head };
}

// Routes run only across and down, which makes distances and directions this simple.
const distance = (a: Point, b: Point) => Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]);

const towards = ([x, y]: Point, [toX, toY]: Point, length: number): Point => [
  x + Math.sign(toX - x) * length,
  y + Math.sign(toY - y) * length,
];
