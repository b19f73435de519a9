export { GanttChart } from './GanttChart';
export { ZoomControl } from './ZoomControl';
export { useDaysOff } from './useDaysOff';
