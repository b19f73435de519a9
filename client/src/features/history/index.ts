export { HistorySection } from './HistorySection';
export { RecordPanel } from './RecordPanel';
