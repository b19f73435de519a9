export { SiteTabs } from './SiteTabs';
