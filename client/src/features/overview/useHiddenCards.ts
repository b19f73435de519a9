import { usePreferences, useSetPreference } from '@/features/account';

const KEY = 'dashboard.hiddenCards';

/** Ids that no card has are kept as they are: they may come from an import or from a later version. */
export function useHiddenCards() {
  const hidden = parseList(usePreferences().data?.[KEY]);
  const setPreference = useSetPreference();
  return {
    isHidden: (id: string) => hidden.includes(id),
    setHidden: (id: string, isHidden: boolean) => {
      const others = hidden.filter((other) => other !== id);
      setPreference({ key: KEY, value: JSON.stringify(isHidden ? [...others, id] : others) });
    },
  };
}

/** The server stores any text as a preference. */
function parseList(text = '[]'): unknown[] {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) ? value : [];
  } catch {
    return [];
  }
}
