export { Days } from './Days';
export { FeedState } from './FeedState';
export { FilterBar } from './FilterBar';
export { MoreWhenSeen } from './MoreWhenSeen';
export { SiteTabs } from './SiteTabs';
export { useSiteFilter, type SiteFilter } from './useSiteFilter';
