import type { Point, Shape } from './shapes';

/** Part of the picture, so the same in every theme. The rim keeps red visible on brick. */
const [RIM, INK] = ['white', 'red'];
/** Safari draws nothing on a canvas above 4096 × 4096. */
const LONGEST_SIDE = 4096;

export function sizeWithin(image: HTMLImageElement, longestSide: number) {
  const scale = Math.min(1, longestSide / Math.max(image.naturalWidth, image.naturalHeight));
  return { width: Math.ceil(image.naturalWidth * scale), height: Math.ceil(image.naturalHeight * scale) };
}

/** The picture with its shapes, as it is then shown and printed everywhere. */
export function flatten(image: HTMLImageElement, shapes: Shape[]): Promise<Blob> {
  const canvas = Object.assign(document.createElement('canvas'), sizeWithin(image, LONGEST_SIDE));
  const pen = canvas.getContext('2d');
  if (pen) {
    pen.fillStyle = RIM;
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(image, 0, 0, canvas.width, canvas.height);
    drawShapes(pen, shapes);
  }
  return new Promise((resolve, reject) =>
    canvas.toBlob(
      (blob) => (pen && blob ? resolve(blob) : reject(new Error('The picture could not be drawn'))),
      'image/jpeg',
      0.9,
    ),
  );
}

export function drawShapes(pen: CanvasRenderingContext2D, shapes: Shape[]) {
  const { width, height } = pen.canvas;
  const unit = Math.max(width, height) / 130;
  const place = ({ x, y }: Point) => ({ x: x * width, y: y * height });
  pen.lineCap = pen.lineJoin = 'round';

  for (const shape of shapes) {
    if (shape.kind === 'text') {
      drawText(pen, shape.text, place(shape.at), unit);
      continue;
    }
    pen.beginPath();
    if (shape.kind === 'arrow') traceArrow(pen, place(shape.from), place(shape.to), unit * 5);
    else traceCircle(pen, place(shape.from), place(shape.to));
    stroke(pen, RIM, unit * 1.7);
    stroke(pen, INK, unit);
  }
}

function stroke(pen: CanvasRenderingContext2D, colour: string, width: number) {
  pen.strokeStyle = colour;
  pen.lineWidth = width;
  pen.stroke();
}

function traceArrow(pen: CanvasRenderingContext2D, from: Point, to: Point, headLength: number) {
  const angle = Math.atan2(to.y - from.y, to.x - from.x);
  pen.moveTo(from.x, from.y);
  pen.lineTo(to.x, to.y);
  for (const spread of [-0.5, 0.5]) {
    pen.moveTo(to.x, to.y);
    pen.lineTo(to.x - headLength * Math.cos(angle + spread), to.y - headLength * Math.sin(angle + spread));
  }
}

/** From its middle outwards: one touches the spot and pulls the circle open. */
function traceCircle(pen: CanvasRenderingContext2D, middle: Point, rim: Point) {
  pen.arc(middle.x, middle.y, Math.hypot(rim.x - middle.x, rim.y - middle.y), 0, 2 * Math.PI);
}

/** Centred on its point, but moved and narrowed as far as it takes to stay inside the picture. */
function drawText(pen: CanvasRenderingContext2D, text: string, at: Point, unit: number) {
  const { width, height } = pen.canvas;
  const size = unit * 5.5;
  pen.font = `600 ${size}px 'Inter Variable', sans-serif`;
  pen.textAlign = 'center';
  pen.textBaseline = 'middle';
  const room = width - 2 * unit;
  const margin = Math.min(pen.measureText(text).width, room) / 2 + unit;
  const x = clamp(at.x, margin, width - margin);
  const y = clamp(at.y, size, height - size);
  pen.strokeStyle = RIM;
  pen.lineWidth = unit * 1.2;
  pen.strokeText(text, x, y, room);
  pen.fillStyle = INK;
  pen.fillText(text, x, y, room);
}

export const clamp = (value: number, least: number, most: number) => Math.min(Math.max(value, least), most);
