import type { Language, paths, SelectableList, TableFormat } from '@cornerstone/contracts';
import { api, download, unwrap } from '@/lib';

type FilterOf<Kind extends 'work-items' | 'invoices' | 'household-items'> =
  paths[`/api/exports/${Kind}.{format}`]['get']['parameters']['query'];

/** What a list shows: the filter that it sends to the server or, if it filters in the browser, its rows. */
export type Shown =
  | { kind: 'work-items'; filter: FilterOf<'work-items'> }
  | { kind: 'invoices'; filter: FilterOf<'invoices'> }
  | { kind: 'household-items'; filter: FilterOf<'household-items'> }
  | { kind: SelectableList; ids: string[] };

const AS_FILE = { parseAs: 'blob' } as const;
const KEEP_FILE_MS = 60_000;

export function saveTable(shown: Shown, format: TableFormat, locale: Language) {
  const filtered = <Filter>(filter: Filter) => ({
    ...AS_FILE,
    params: { path: { format }, query: { ...filter, locale } },
  });
  switch (shown.kind) {
    case 'work-items':
      return save(api.GET('/api/exports/work-items.{format}', filtered(shown.filter)));
    case 'invoices':
      return save(api.GET('/api/exports/invoices.{format}', filtered(shown.filter)));
    case 'household-items':
      return save(api.GET('/api/exports/household-items.{format}', filtered(shown.filter)));
    case 'budget':
    case 'vendors':
    case 'defects':
      return save(api.POST('/api/exports/selection', { ...AS_FILE, body: { ...shown, format, locale } }));
  }
}

export const saveSchedule = () => save(api.GET('/api/exports/schedule.xml', AS_FILE));

export const saveProject = (locale: Language) =>
  save(api.GET('/api/exports/project.xlsx', { ...AS_FILE, params: { query: { locale } } }));

/** Unlike a plain link, this shows a refusal as a message, and waits for an expired login to be renewed. */
async function save(call: Promise<{ data?: Blob; error?: unknown; response: Response }>) {
  const url = URL.createObjectURL(await unwrap(call));
  download(url, fileNameOf((await call).response.headers.get('Content-Disposition') ?? ''));
  setTimeout(() => URL.revokeObjectURL(url), KEEP_FILE_MS);
}

function fileNameOf(disposition: string) {
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(disposition)?.[1];
  return encoded ? decodeURIComponent(encoded) : (/filename="([^"]+)"/.exec(disposition)?.[1] ?? '');
}
