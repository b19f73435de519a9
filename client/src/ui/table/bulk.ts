import { describeError, hasErrorCode, UNREACHABLE } from '@/lib';
import type { Option } from '../fields/Options';

/** One field that can be set on many rows. */
export interface BulkEdit<Row> {
  label: string;
  options: readonly Option[];
  /** Offers to use a value that was typed. */
  onCreate?: (name: string) => Promise<Option>;
  apply: (row: Row, optionId: string) => Promise<unknown>;
  /** Is given the row as it was before. With it, the change offers Undo. */
  revert?: (row: Row) => Promise<unknown>;
}

/** What can be done to the selected rows. These are bare requests: `refresh` is called once, after the last. */
export interface Bulk<Row> {
  nameOf: (row: Row) => string;
  edits: BulkEdit<Row>[];
  /** Moves a row's record to the trash. */
  remove?: (row: Row) => Promise<unknown>;
  refresh: () => Promise<unknown>;
}

export interface Refusal<Row> {
  row: Row;
  reason: string;
}

/** One request after another, as the server has one writer. A refusal does not stop the rest; a lost connection does. */
export async function applyToEach<Row>(rows: Row[], apply: (row: Row) => Promise<unknown>, onStep: () => void) {
  const done: Row[] = [];
  const refused: Refusal<Row>[] = [];
  for (const [index, row] of rows.entries()) {
    try {
      await apply(row);
      done.push(row);
    } catch (error) {
      const isHopeless = hasErrorCode(error, UNREACHABLE) || hasErrorCode(error, 'UNAUTHORIZED');
      const reason = describeError(error);
      refused.push(...(isHopeless ? rows.slice(index) : [row]).map((row) => ({ row, reason })));
      if (isHopeless) break;
    }
    onStep();
  }
  return { done, refused };
}

/** The id of the option that stands for no value. The server's area filter knows it by the same id. */
export const NONE = '__none__';

export const orNull = (optionId: string) => (optionId === NONE ? null : optionId);
