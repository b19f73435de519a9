export { PeopleSection } from './PeopleSection';
