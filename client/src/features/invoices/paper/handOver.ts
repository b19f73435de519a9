import { createStore, randomKey } from '@/lib';
import { INVOICES_PATH } from '../api';

/** The file that the invoice form reads, shows and attaches. It lives here because an address cannot hold one. */
export const handedFile = createStore<{ key: string; file: File } | null>(null);

/** Gives the invoice form an e-invoice or a PDF, and answers the address to go to: `navigate(handOverInvoice(file))`. */
export function handOverInvoice(file: File): string {
  handedFile.set({ key: randomKey(), file });
  return `${INVOICES_PATH}?dialog=invoice`;
}
