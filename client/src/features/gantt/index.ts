export { GanttChart } from './GanttChart';
export { ZoomControl } from './ZoomControl';
