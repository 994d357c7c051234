import { expect, test } from 'vitest';
import { Compilation } from '../../lib/compiler/compilation.js';
import { Escapings } from '../../lib/compiler/passes/places/explain.js';
import { parse } from '../../lib/compiler/syntax/index.js';

const r = String.raw;

/** The sentences for the last `v` in a template. */
function explained(format, text) {
  const compilation = new Compilation(text, { filename: `a.${format}.backslash`, edition: 'modern' });
  const start = [...text.matchAll(/\bv\b/g)].at(-1).index;
  return new Escapings(compilation, parse(compilation)).at({ source: compilation.files.main, start, end: start });
}

test.each([
  ['html', r`<p>\v | upcase</p>`, 'Element text'],
  ['html', r`<a href="\base/\v">`, 'The start of a URL'],
  ['html', r`<a href="\base/\if on {\v}">`, 'The start of a URL'],
  ['html', r`<a href="?\v">`, 'percent-encoded'],
  ['html', r`<p x-text="'\v'">`, "A script's string"],
  ['html', r`<input checked="\v">`, 'A boolean attribute'],
  ['html', r`<p>\v | safe</p>`, '`safe` writes it as it is'],
  ['html', r`\def m v {\v}<p title="\m 1">\m 2`, 'A quoted attribute', 'Element text'],
  ['html', r`\if v {a}`],
  ['txt', r`\v`, 'Not escaped'],
  ['json', r`"\v"`, 'A JSON string'],
  ['yaml', r`a: \w-\v`, 'Part of a YAML scalar'],
  ['csv', r`a,\v`, 'A whole field'],
])('in %s: %s', (format, text, ...words) => {
  expect(explained(format, text)).toEqual(words.map((word) => expect.stringContaining(word)));
});
