import { useState } from 'react';
import { tabStorage } from './storage';

const PREFIX = 'draft.';

/** Text state that outlives a reload of this tab. Set it to `''` once it is saved. Not for passwords. */
export function useDraft(key: string): [string, (text: string) => void] {
  const [text, setText] = useState(() => tabStorage.get(PREFIX + key) ?? '');
  return [
    text,
    (next) => {
      tabStorage.set(PREFIX + key, next || null);
      setText(next);
    },
  ];
}

export const discardDrafts = (): void =>
  tabStorage
    .keys()
    .filter((key) => key.startsWith(PREFIX))
    .forEach((key) => tabStorage.set(key, null));
