export type { Bulk, BulkEdit } from './bulk';
export type { Column, Sort } from './columns';
export { CompactRow } from './CompactRow';
export { DataTable } from './DataTable';
export { List } from './List';
export { ListToolbar } from './ListToolbar';
export { OpenLink } from './OpenLink';
export { sortRows } from './sortRows';
export { useList, type Filter, type ListState } from './useList';
