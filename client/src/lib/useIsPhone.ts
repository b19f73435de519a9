import { useSyncExternalStore } from 'react';

const phone = () => matchMedia('screen and (max-width: 760px)');

function subscribe(onChange: () => void) {
  const query = phone();
  query.addEventListener('change', onChange);
  return () => query.removeEventListener('change', onChange);
}

/** For a phone layout that differs in structure. Where only the looks differ, use a media query. */
export const useIsPhone = (): boolean => useSyncExternalStore(subscribe, () => phone().matches);
