import { applyEdits } from 'backslashc';
import { expect, test } from 'vitest';
import { diagnosticsOf, failureOf, raw } from './cases.js';

const summaryOf = (diagnostics) => diagnostics.map(({ code, line, column }) => `${line}:${column} ${code}`);

test.each([
  [
    'modern',
    [
      '<td>\\a | upcsae</td><td>\\xs[0]</td>',
      '\\if a ? b {',
      '  \\b | nope',
      '} \\else {x}',
      '\\for x of xs {\\break}',
    ],
    ['1:10 bad-pipe', '1:28 bad-access', '2:7 missing-body', '3:8 bad-pipe', '5:8 misplaced-word'],
  ],
  [
    'classic',
    ['\\a | nope \\% }', '\\seq {1 \\% 2} {\\round}', '\\include "none" {'],
    [
      '1:6 bad-pipe',
      '1:11 unknown-command',
      '1:14 unmatched-brace',
      '2:9 unknown-command',
      '2:16 missing-argument',
      '3:10 include-not-found',
      '3:17 unclosed',
    ],
  ],
])('one run reports each error of a %s file once', (edition, lines, expected) => {
  const source = lines.join('\n');
  expect(summaryOf(diagnosticsOf(source, {}, { edition }))).toEqual(expected);
  expect(summaryOf([failureOf(source, {}, { edition })])).toEqual(expected.slice(0, 1));
});

test('errors in includes name their files', () => {
  const found = diagnosticsOf(raw`\include "_p" \a | two`, { '_p.backslash': raw`\a | one` });
  expect(found.map(({ file }) => file)).toEqual(['/site/_p.backslash', '/site/main.backslash']);
});

test('failing calls that nest take linear time', () => {
  const source = raw`\def m a b {}${'\\m {'.repeat(60)}${'} ?'.repeat(60)}`;
  expect(diagnosticsOf(source)).toHaveLength(60);
});

test('stops after a hundred errors', () => {
  expect(diagnosticsOf('\\a | nope\n'.repeat(500)).length).toBeLessThanOrEqual(101);
});

test.each([
  [raw`\if a = 1 && !b||c !== 2 {x}`, raw`\if a == 1 and not b or c != 2 {x}`],
  [raw`\if a {x} else if b {y} \elif c {z} else {w}`, raw`\if a {x} \elsif b {y} \elsif c {z} \else {w}`],
  [raw`\if a {x} \else \if b {y}`, raw`\if a {x} \elsif b {y}`],
  [raw`\for x of xs {\x?.name}`, raw`\for x in xs {\x.name}`],
  [raw`\set total = a * b`, raw`\set total a | * b`],
  [raw`\name | replace: "a", "b"`, raw`\name | replace "a" "b"`],
])('the edits turn %s into a sound template', (source, fixed) => {
  let text = source;
  for (let round = 0; round < 3; round++) text = applyEdits(text, diagnosticsOf(text));
  expect(text).toBe(fixed);
  expect(diagnosticsOf(text)).toEqual([]);
});

test.each([raw`\if !a == b {x}`, raw`\set v a + b * 2`, raw`\xs[0]`])('%s has no certain rewrite', (source) => {
  expect(diagnosticsOf(source).map(({ severity, edits }) => [severity, edits])).toEqual([['error', undefined]]);
});

test('a classic else after an infix test shows the prefix form', () => {
  const { hint } = failureOf(raw`\if role == "admin" {x} \else {y}`, {}, { edition: 'classic' });
  expect(hint).toContain(raw`\if \= \role "admin" {…}`);
});

test('a misplaced choice of edition is the last error, since the rest would be misread', () => {
  const source = '---\ntitle: A\n---\n\\use modern\n\\count | rem divisor';
  expect(diagnosticsOf(source, {}, { edition: 'classic' })).toMatchObject([{ code: 'misplaced-edition' }]);
});

test('a classic else after a modern loop head shows the classic head', () => {
  const { hint } = failureOf(raw`\for x in xs {a} \else {b}`, {}, { edition: 'classic' });
  expect(hint).toContain(raw`\for \in x xs {…}`);
});
