export { DocumentSection } from './DocumentSection';
