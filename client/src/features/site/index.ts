export { Days } from './Days';
export { FilterBar } from './FilterBar';
export { MoreWhenSeen } from './MoreWhenSeen';
export { distinct, PAGING } from './paging';
export { SiteTabs } from './SiteTabs';
export { useSiteFilter, type SiteFilter } from './useSiteFilter';
