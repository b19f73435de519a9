import { useEffect, useState } from 'react';
import { paperlessFile } from '@/features/documents';
import type { Source } from './source';

const HEADER_WITHIN = 1024;

/** An address at which the paper can be shown, if it is a PDF. */
export function usePdfUrl(source: Source | null): string | null {
  const file = source && 'file' in source ? source.file : null;
  const [made, setMade] = useState<{ file: File; url: string }>();

  useEffect(() => {
    if (!file) return;
    // The type is set here: a page that posed as a PDF would otherwise run under our address.
    const url = URL.createObjectURL(new Blob([file], { type: 'application/pdf' }));
    let isCurrent = true;
    void file
      .slice(0, HEADER_WITHIN)
      .text()
      .then((start) => isCurrent && start.includes('%PDF-') && setMade({ file, url }));
    return () => {
      isCurrent = false;
      URL.revokeObjectURL(url);
    };
  }, [file]);

  if (source && 'paperlessId' in source) return paperlessFile(source.paperlessId, 'preview');
  return made?.file === file ? made.url : null;
}
