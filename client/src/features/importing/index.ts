export { ImportLink } from './ImportLink';
export { ImportSection } from './ImportSection';
