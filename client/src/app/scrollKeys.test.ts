import { expect, it } from 'vitest';
import { createScrollKeys } from './scrollKeys';

function browse() {
  const keyOf = createScrollKeys();
  return (key: string, page: string, id?: string) =>
    keyOf({ key, pathname: `/${page}`, search: '' }, [{ id: page, params: { id } }]);
}

it('leaves a page where it is while its panel opens, changes and closes', () => {
  const go = browse();
  expect([go('a', 'site'), go('b', 'site', '1'), go('c', 'site', '2'), go('d', 'site')]).toEqual(['a', 'a', 'a', 'a']);
});

it('begins any other visit at the top, and finds the old place on the way back', () => {
  const go = browse();
  go('a', 'site');
  go('b', 'site', '1');
  expect([go('c', 'contacts'), go('b', 'site', '1'), go('d', 'budget'), go('e', 'budget')]).toEqual([
    'c',
    'a',
    'd',
    'e',
  ]);
});

it('tells typed addresses apart', () => {
  expect([browse()('default', 'site'), browse()('default', 'budget')]).toEqual(['/site', '/budget']);
});
