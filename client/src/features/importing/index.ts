export { ImportLink, ImportMenuItem } from './ImportLink';
export { ImportSection } from './ImportSection';
