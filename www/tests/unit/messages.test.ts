import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';

const source = new URL('../../src/', import.meta.url);
const folder = new URL('messages/', source);
const read = (language, file) => JSON.parse(readFileSync(new URL(`${language}/${file}`, folder), 'utf8'));
const files = (language) => readdirSync(new URL(language, folder)).sort();
const languages = readdirSync(folder).filter((name) => !name.includes('.'));
const placeholders = (text) => [...new Set(text.match(/\{\w+\}/g))].sort();

test('the menu lists every folder, each under its own name', () => {
  const named = languages.map((code) => [code, new Intl.DisplayNames(code, { type: 'language' }).of(code)]);
  expect(read('.', 'languages.json')).toEqual(Object.fromEntries(named));
});

describe.each(languages)('%s', (language) => {
  test('has every file', () => {
    expect(files(language)).toEqual(files('en'));
  });

  test.each(files('en'))('%s has every message, placeholder and plural form', (file) => {
    const [english, messages] = [read('en', file), read(language, file)];
    expect(Object.keys(messages).sort()).toEqual(Object.keys(english).sort());
    const rules = new Intl.PluralRules(language);
    const forms = new Set(['other', ...Array.from({ length: 120 }, (_, count) => rules.select(count))]);

    for (const [key, message] of Object.entries(messages)) {
      const original = english[key].other ?? english[key];
      if (typeof english[key] === 'object') expect(typeof message, key).toBe('object');
      if (typeof message === 'object')
        expect(Object.keys(message), key).toEqual(expect.arrayContaining([...forms]));
      for (const [form, text] of Object.entries(typeof message === 'object' ? message : { other: message })) {
        expect(text.trim(), key).not.toBe('');
        // Only where "one" means exactly 1 may it go without the number.
        const mayOmit = form === 'one' && rules.select(21) !== 'one';
        const needed = (list) => list.filter((name) => !(mayOmit && name === '{count}'));
        expect(needed(placeholders(text)), `${key} (${form})`).toEqual(needed(placeholders(original)));
      }
    }
  });
});

test('no key stands in two files, and every key that the source spells out exists', () => {
  const keys = files('en').flatMap((file) => Object.keys(read('en', file)));
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
  const used = readdirSync(source, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...readFileSync(new URL(path, source), 'utf8').matchAll(/\bt\(\s*'([\w.-]+)'/g)])
    .map((match) => match[1]);
  expect(used.length).toBeGreaterThan(50);
  expect(used.filter((key) => !keys.includes(key))).toEqual([]);
});
