export type Stroke = { x: number; y: number }[];

/** The size of a signature's picture. Strokes are measured in its pixels. */
export const SHEET = { width: 720, height: 300 };

/** Dark ink on white whatever the theme, because the picture is kept and printed. */
function onPaper(canvas: HTMLCanvasElement, write: (pen: CanvasRenderingContext2D) => void) {
  const pen = canvas.getContext('2d');
  if (!pen) return;
  pen.fillStyle = 'white';
  pen.fillRect(0, 0, SHEET.width, SHEET.height);
  pen.fillStyle = pen.strokeStyle = 'midnightblue';
  write(pen);
}

/** What is signed with: a finger's strokes, or a typed name. */
export type Ink = Stroke[] | string;

export const drawInk = (canvas: HTMLCanvasElement, ink: Ink) =>
  onPaper(canvas, (pen) => {
    if (typeof ink === 'string') {
      pen.font = 'italic 72px Georgia, serif';
      pen.textAlign = 'center';
      pen.fillText(ink, SHEET.width / 2, SHEET.height * 0.6, SHEET.width * 0.9);
      return;
    }
    pen.lineWidth = 4;
    pen.lineCap = pen.lineJoin = 'round';
    for (const stroke of ink) {
      pen.beginPath();
      stroke.forEach(({ x, y }) => pen.lineTo(x, y));
      pen.stroke();
    }
  });

export function toDataUrl(ink: Ink): string {
  const canvas = Object.assign(document.createElement('canvas'), SHEET);
  drawInk(canvas, ink);
  return canvas.toDataURL('image/png');
}
