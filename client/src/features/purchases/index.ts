export { purchaseQuery, usePurchaseChanges } from './api';
