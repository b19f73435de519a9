export { GanttChart } from './GanttChart';
export { ChartToolbar } from './toolbar/ChartToolbar';
export { useDaysOff } from './useDaysOff';
