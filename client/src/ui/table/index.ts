export type { Column, Sort } from './columns';
export { CompactRow } from './CompactRow';
export { DataTable } from './DataTable';
