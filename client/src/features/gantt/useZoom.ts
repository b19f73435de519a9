import { useUrlState } from '@/lib';
import { ZOOMS } from './model/timeScale';

export const useZoom = () => useUrlState('zoom', 'weeks', ZOOMS);
