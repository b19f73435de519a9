export { ContractorPage } from './ContractorPage';
