export type FileFormat = 'table' | 'schedule' | 'invoice';

const COMPOUND_FILE = '\xd0\xcf\x11\xe0';
const ROOT = /^[^\w<]*(?:<[?!][^>]*>\s*)*<(?:[\w.-]+:)?([\w.-]+)[\s>/]/;

/** Which reader a file goes to. That reader looks closer, and names what is wrong with it. */
export async function recognise(file: File): Promise<FileFormat> {
  const bytes = new Uint8Array(await file.slice(0, 16_384).arrayBuffer());
  // Without its zeros, UTF-16 reads like any other encoding.
  const start = String.fromCharCode(...bytes.filter(Boolean));
  if (start.startsWith('PK')) return 'table';
  // Excel's old and locked files have the same container as MS Project's, whose directory may lie anywhere in it.
  if (start.startsWith(COMPOUND_FILE)) return /\.xls\w?$/i.test(file.name) ? 'table' : 'schedule';
  if (start.slice(0, 1024).includes('%PDF-')) return 'invoice';
  const root = ROOT.exec(start.replace(/<!--[^]*?-->/g, ''))?.[1];
  if (root === undefined) return 'table';
  return /invoice|creditnote|document/i.test(root) ? 'invoice' : 'schedule';
}
