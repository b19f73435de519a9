export { useTimeline } from '@/features/workitems';
export { FinishSentence, ProgressSentence } from './FinishSentence';
export { ScheduleTabs } from './ScheduleTabs';
