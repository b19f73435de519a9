export { vendorQuery } from './api';
