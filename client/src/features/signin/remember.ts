import { deviceStorage } from '@/lib';

/** Whether a device is shared does not change from one login to the next, nor with the way in. */
export const staysSignedIn = () => deviceStorage.get('remember') !== 'false';

export const setStaysSignedIn = (stays: boolean) => deviceStorage.set('remember', String(stays));
