export { useEnqueue, useOutbox } from './hooks';
export type { NewItem, OutboxItem, OutboxKind } from './item';
export { WaitingItems } from './WaitingItems';
