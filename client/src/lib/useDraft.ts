import { useState } from 'react';
import { tabStorage } from './storage';

/** Text state that outlives a reload of this tab. Set it to `''` once it is saved. Not for passwords. */
export function useDraft(key: string): [string, (text: string) => void] {
  const [text, setText] = useState(() => tabStorage.get(`draft.${key}`) ?? '');
  return [
    text,
    (next) => {
      tabStorage.set(`draft.${key}`, next || null);
      setText(next);
    },
  ];
}
