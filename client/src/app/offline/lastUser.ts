import { deviceStorage } from '@/lib/storage';

const KEY = 'lastSeenBy';

/** Who was last signed in on this device, as id and role with a space between. */
export const lastUser = {
  get: () => deviceStorage.get(KEY),
  set: (idAndRole: string | null) => deviceStorage.set(KEY, idAndRole),
  role: () => deviceStorage.get(KEY)?.split(' ')[1],
};
