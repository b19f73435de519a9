import type { Layout } from '../model/layout';
import type { Row, RowModel, WorkRow } from '../model/rows';
import type { Editor } from './editor';
import type { Subject } from './wish';

/** The chart as the pointer and the keys see it. */
export interface Surface {
  editor: Editor;
  layout: Layout;
  model: RowModel;
  subjectOf: (row: WorkRow) => Subject;
}

export const asWork = (row: Row | undefined) => (row?.kind === 'work' ? row : undefined);

/** The work item whose bar or handle an event came from. */
export function workAt({ target }: Event, model: RowModel): WorkRow | undefined {
  const id = target instanceof Element ? target.closest('[data-bar]')?.getAttribute('data-bar') : undefined;
  return asWork(model.rowsById.get(id ?? ''));
}
