export { GanttChart } from './GanttChart';
export { ChartToolbar } from './toolbar/ChartToolbar';
export { useDaysOff } from './useDaysOff';
export type { DayOff } from './model/daysOff';
export { barSpan } from './model/spans';
