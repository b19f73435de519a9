import { useRecordRoute } from '@/lib';

export const useVendorRoute = () => useRecordRoute('/contacts');
