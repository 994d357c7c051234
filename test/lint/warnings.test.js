import { applyEdits, compile } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { MODERN_NOTE, noteOnce } from '../../lib/compiler/lint/modern-note.js';
import { inMemory } from '../support/variants.js';
import { MODERN_SLIPS, SLIPS, SLIPS_OF_BOTH, SOUND, SOUND_IN_BOTH, SOUND_IN_MODERN } from './cases.js';

const { raw } = String;

const warningsOf = (source, format = 'html', options = {}) =>
  compile(source, { filename: `page.${format}.backslash`, ...options }).warnings;

const placeOf = ({ file, line, column }) => `${file}:${line}:${column}`;

const rowsOf = (slips, edition) =>
  Object.entries(slips).flatMap(([code, formats]) =>
    Object.entries(formats).flatMap(([format, cases]) =>
      cases.map((given) => {
        const [source, fixed] = [given].flat();
        return [code, edition, format, source, fixed];
      }),
    ),
  );

test.each([
  ...rowsOf(SLIPS, 'classic'),
  ...rowsOf(SLIPS_OF_BOTH, 'classic'),
  ...rowsOf(SLIPS_OF_BOTH, 'modern'),
  ...rowsOf(MODERN_SLIPS, 'modern'),
])('%s in %s %s: %s', (code, edition, format, source, fixed) => {
  const warnings = warningsOf(source, format, { edition });
  expect(warnings.map((warning) => warning.code)).toEqual([code]);
  expect(applyEdits(source, warnings)).toBe(fixed ?? source);
  if (fixed) expect(warningsOf(fixed, format, { edition })).toEqual([]);
});

test.each(Object.entries(SOUND).flatMap(([format, sources]) => sources.map((source) => [format, source])))(
  'none in %s: %s',
  (format, source) => expect(warningsOf(source, format)).toEqual([]),
);

test.each(SOUND_IN_BOTH)('none in %s', (source) => expect(warningsOf(source)).toEqual([]));

test.each([...SOUND_IN_BOTH, ...SOUND_IN_MODERN])('none in modern: %s', (source) => {
  expect(warningsOf(source, 'html', { edition: 'modern' })).toEqual([]);
});

describe('a fault that repeats', () => {
  test('is reported once for each element or attribute, with a count', () => {
    const sheet = `<style>${'p { top: 0 }\n'.repeat(66)}</style>`;
    const warnings = warningsOf(`${sheet}<style>a {}</style><script>if (a) { b({}) }</script><p a="{1}" b="{2}{3}">`);
    expect(warnings.map(({ message }) => /\d+ more.*/.exec(message)?.[0])).toEqual([
      '65 more pairs in this <style>',
      undefined,
      '1 more pair in this <script>',
      undefined,
      '1 more pair in this attribute',
    ]);
  });

  test('is reported once for a file that is read twice', () => {
    const options = inMemory({ 'part.backslash': raw`\name is {a}\m` });
    const { warnings } = compile(raw`\include part \def m {}\include part`, options);
    expect(warnings.map(placeOf)).toEqual(['/site/part.backslash:1:1', '/site/part.backslash:1:10']);
  });
});

test('an included file is judged in the place where it is included', () => {
  const options = { ...inMemory({ 'part.backslash': raw`"\n"` }), filename: '/site/page.html.backslash' };
  expect(compile(raw`<p>\include "part"</p>`, options).warnings).toEqual([]);
  expect(compile(raw`<script>\include "part"</script>`, options).warnings).toMatchObject([{ code: 'escape-in-code' }]);
});

test('the space after \\include is not output', () => {
  expect(compile(raw`\include "part"\include "part"`, inMemory({ 'part.backslash': 'word' })).warnings).toEqual([]);
});

test('other delimiters get warnings, but no edits and none about braces', () => {
  const warnings = warningsOf('<style>p { top: 0 }</style>@a @b', 'html', { delimiters: ['@', '[', ']'] });
  expect(warnings.map(({ code, edits }) => [code, edits])).toEqual([['space-dropped', undefined]]);
});

test('a long chain of macros is followed to its end', () => {
  const chain = Array.from({ length: 300 }, (_, index) => `\\def m_${index + 1} {<p>\\m_${index}</p>}`).join('');
  expect(warningsOf(raw`\def m_0 {\a \b}${chain}\m_300`)).toMatchObject([{ code: 'space-dropped', column: 11 }]);
});

describe('the modern edition', () => {
  const mentions = (warnings) => warnings.map(({ hint }) => hint.endsWith(MODERN_NOTE));

  test('is mentioned by the first warning that it would cure', () => {
    expect(mentions(warningsOf(raw`{\xs | take -1} \a is \t1 {b}`))).toEqual([false, true, false, false]);
  });

  test('is mentioned once in a run', () => {
    const warnings = [raw`\xs | take -1`, raw`\a is`, raw`\b is`].flatMap((source) => warningsOf(source));
    expect(mentions(warnings.map(noteOnce()))).toEqual([false, true, false]);
  });
});
