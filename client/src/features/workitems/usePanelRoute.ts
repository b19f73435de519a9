import { useRecordRoute } from '@/lib';

export const usePanelRoute = () => useRecordRoute('/schedule/items', '/schedule');
