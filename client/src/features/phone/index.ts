export { PhoneSection } from './PhoneSection';
