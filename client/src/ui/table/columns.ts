import { rowSortingFeature, tableFeatures, type ColumnDef } from '@tanstack/react-table';
import type { ReactNode } from 'react';

export interface Column<Row> {
  /** Also the key that the server sorts by. */
  id: string;
  header: string;
  cell: (row: Row) => ReactNode;
  /** A grid track, such as `8rem`. By default a column takes the space that is left. */
  width?: string;
  align?: 'end';
  sortable?: boolean;
  /** Gives way when the table is narrow, as it is beside a panel. */
  optional?: boolean;
  /** The cell is a field, which brings its own padding. */
  editable?: boolean;
  /** Names the column to screen readers only. */
  hideHeader?: boolean;
  /** Shown only once the user has chosen it. */
  hidden?: boolean;
  /** Stands in the column's head in place of its name. */
  headerControl?: ReactNode;
  /** Its cell in a last row of totals. That row waits until all rows are loaded, as a part's sum would mislead. */
  total?: (rows: Row[]) => ReactNode;
}

export interface Sort {
  by: string;
  descending: boolean;
}

export const features = tableFeatures({ rowSortingFeature });

export function toColumnDef<Row extends object>({ id, sortable }: Column<Row>): ColumnDef<typeof features, Row> {
  // The server sorts, but TanStack offers sorting only on a column that has an accessor.
  return { id, enableSorting: sortable ?? false, accessorFn: (row) => row };
}

/** The grid of a wide and of a narrow table. The style sheet chooses between them. */
export function gridTracks<Row>(columns: Column<Row>[]) {
  const tracks = (shown: Column<Row>[]) => shown.map(({ width }) => width ?? 'minmax(9rem, 1fr)').join(' ');
  return { '--wide': tracks(columns), '--narrow': tracks(columns.filter(({ optional }) => !optional)) };
}
