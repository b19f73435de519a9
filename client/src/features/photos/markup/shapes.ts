/** Shares of the picture's width and height, so that a shape fits it at any size. */
export interface Point {
  x: number;
  y: number;
}

export type Tool = Shape['kind'];
export type Shape = { kind: 'arrow' | 'circle'; from: Point; to: Point } | { kind: 'text'; at: Point; text: string };

type Loose = Partial<Record<string, unknown>> | null | undefined;

const isPoint = (value: unknown) => typeof (value as Loose)?.x === 'number' && typeof (value as Loose)?.y === 'number';

function isShape(value: unknown): value is Shape {
  const { kind, from, to, at, text } = (value as Loose) ?? {};
  if (kind === 'text') return isPoint(at) && typeof text === 'string';
  return (kind === 'arrow' || kind === 'circle') && isPoint(from) && isPoint(to);
}

/** The server keeps any JSON object as a photo's markup. */
export const readShapes = (markup: Loose): Shape[] =>
  Array.isArray(markup?.shapes) ? markup.shapes.filter(isShape) : [];
