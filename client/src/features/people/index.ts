export { useUsers } from './api';
export { PeopleSection } from './PeopleSection';
