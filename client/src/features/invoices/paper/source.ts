import type { EInvoiceReading } from '@cornerstone/contracts';
import { skipToken, useQuery } from '@tanstack/react-query';
import { useDocumentChanges } from '@/features/documents';
import { api, sendForm, unwrap } from '@/lib';

/** The paper that the form is filled in from: a file, or a document in Paperless-ngx. */
export type Source = { key: string; file: File } | { key: string; paperlessId: number };

export const inPaperless = (paperlessId: number): Source => ({ key: `paperless-${paperlessId}`, paperlessId });

const read = (source: Source) =>
  'file' in source
    ? sendForm<EInvoiceReading>('/api/invoices/read', { file: source.file })
    : unwrap(api.POST('/api/invoices/read/paperless', { body: { paperlessDocumentId: source.paperlessId } }));

/** Read once: neither a change on the server nor a return to the tab may send the file again. */
export const useReading = (source: Source | null) =>
  useQuery({
    queryKey: ['e-invoice', source?.key],
    // A refusal is kept as data, since a query without any is asked again at each such occasion.
    queryFn: source
      ? () =>
          read(source).then(
            (reading) => ({ reading, refusal: undefined }),
            (refusal: unknown) => ({ reading: undefined, refusal }),
          )
      : skipToken,
    staleTime: 'static',
    gcTime: 0,
  });

export function useKeepSource() {
  const { attach, link } = useDocumentChanges();
  return (source: Source, invoiceId: string) => {
    const owner = { entityType: 'invoice', entityId: invoiceId } as const;
    return 'file' in source ? attach(owner, source.file, { key: source.key }) : link(owner, source.paperlessId);
  };
}
