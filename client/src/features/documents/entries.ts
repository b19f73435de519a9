import type { Attachment, DocumentLink } from '@cornerstone/contracts';
import { distinct, recordPath } from '@/lib';

/** A line in a list of documents: a file of our own, or a link into Paperless-ngx. */
export type Entry = Attachment | DocumentLink;

export const isFile = (entry: Entry): entry is Attachment => 'fileUrl' in entry;

export const paperlessFile = (id: number, kind: 'thumb' | 'preview') => `/api/paperless/documents/${id}/${kind}`;

/** Where its content is, and how a page can show it. Null for a link whose document is not to be had. */
export function contentOf(entry: Entry): { url: string; downloadUrl: string; shownAs: 'pdf' | 'image' | null } | null {
  if (isFile(entry)) {
    const { fileUrl: url, mimeType } = entry;
    const shownAs = mimeType === 'application/pdf' ? 'pdf' : mimeType.startsWith('image/') ? 'image' : null;
    return { url, downloadUrl: `${url}?download=true`, shownAs };
  }
  // Paperless-ngx has a PDF of nearly everything. What else it gives, the frame hands on as a download.
  const url = paperlessFile(entry.paperlessDocumentId, 'preview');
  return entry.document && { url, downloadUrl: url, shownAs: 'pdf' };
}

/**
 * Files and links by the time they were added. While more files are to come, the links beyond the last one wait, so
 * that no row moves when the next page arrives.
 */
export function interleave(files: Attachment[], links: DocumentLink[], newestFirst: boolean, hasMoreFiles: boolean) {
  const direction = newestFirst ? -1 : 1;
  const all = distinct<Entry>([...files, ...links]).sort((a, b) => direction * a.createdAt.localeCompare(b.createdAt));
  return hasMoreFiles ? all.slice(0, all.findLastIndex(isFile) + 1) : all;
}

export const recordPathOf = ({ entityType, entityId }: Entry) => recordPath(entityType, entityId);

export const openInTab = (url: string) => void window.open(url, '_blank', 'noopener');
