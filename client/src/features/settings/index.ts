export { useRegions } from './calendar/api';
export { RegionFields } from './calendar/RegionFields';
export { zoneOption, zoneOptions } from './project/timeZones';
export { useListedSections as useSettingsSections } from './sections';
