import { describe, expect, it } from 'vitest';
import german from './de';
import english from './en';

function flatten(texts: object, prefix = ''): [key: string, text: string][] {
  return Object.entries(texts).flatMap(([key, value]: [string, string | object]) =>
    typeof value === 'string' ? [[prefix + key, value]] : flatten(value, `${prefix}${key}.`),
  );
}

const placeholdersByKey = (texts: object = {}) =>
  Object.fromEntries(flatten(texts).map(([key, text]) => [key, [...new Set(text.match(/{{.+?}}|<\w+/g))].sort()]));

describe.each(Object.keys({ ...english, ...german }))('%s', (file) => {
  it('has the same keys and placeholders in English and German', () => {
    expect(placeholdersByKey(german[file])).toEqual(placeholdersByKey(english[file]));
  });

  it('has no empty text', () => {
    expect(flatten({ en: english[file] ?? {}, de: german[file] ?? {} }).filter(([, text]) => !text.trim())).toEqual([]);
  });
});
