import type { Location, UIMatch } from 'react-router';

type Entry = Pick<Location, 'key' | 'pathname' | 'search'>;
type Match = Pick<UIMatch, 'id' | 'params'>;

/**
 * Names the scroll position that a history entry has, for `ScrollRestoration`. An entry that only opens, changes or
 * closes a record's panel shares that of the entry before it, so that the page stays where it is, whichever link led there.
 */
export function createScrollKeys() {
  const known = new Map<string, string>();
  let last: { route: Match | undefined; key: string } | undefined;

  return (entry: Entry, matches: Match[]) => {
    // The router calls every address that was typed or bookmarked "default".
    const name = entry.key === 'default' ? entry.pathname + entry.search : entry.key;
    const route = matches.at(-1);
    const changesPanel = route?.id === last?.route?.id && route?.params.id !== last?.route?.params.id;
    const key = known.get(name) ?? (last && changesPanel ? last.key : name);
    known.set(name, key);
    last = { route, key };
    return key;
  };
}
