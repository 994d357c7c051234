import { describe, expect, test } from 'vitest';
import { diagnosticsOf, failureOf, raw, textOf } from './cases.js';

describe.each(['classic', 'modern'])('options in %s', (edition) => {
  const run = (source, more) => textOf(source, {}, { edition, ...more });

  test.each([
    ['any order', raw`\def m x p: 1 q: 2 {\x\p\q}\m 0 q: 4 p: 3`, '034'],
    ['before the last argument', raw`\def m x p: 1 y {\x\p\y}\m 0 p: 3 4`, '034'],
    ['after a pipe', raw`\def m x p: 1 {\x\p}\a | m p: 3`, '13'],
    ['no arguments', raw`\def m p: 1 {\p}\m,\m p: 2`, '1,2'],
    ['a default sees the arguments', raw`\def m x p: {\x!} {\p}\m "a",\m "b"`, 'a!,b!'],
    ['a default sees earlier options', raw`\def m p: {\a} q: {\p?} {\q}\m,\m p: 5`, '1?,5?'],
    ['a default sees the outer name that it hides', raw`\def m name: {\name!} {\name}\m`, 'Ada!'],
    ['an option hides an outer name', raw`\def m name: "x" {\name}\m`, 'x'],
    ['a given value does not see the parameters', raw`\def m a p: {\a} q: {\a} {\p\q}\m 7 q: \a`, '71'],
    ['a default runs at each call', raw`\set k 0\def m p: {\set k {\+ \k 1}\k} {\p}\m,\m p: 9,\m`, '1,9,2'],
    ['an option hides a command', raw`\def m size: 3 {\size}\m`, '3'],
    ['recursion', raw`\def m n p: {\n} {\p\if \< \n 3 {\m \+ \n 1}}\m 1`, '123'],
  ])('%s', (_, source, output) => expect(run(source)).toBe(output));

  test('slots keep data as text', () => {
    const source = raw`\def m v head: {<i title="\v">\v</i>} {<p>\head</p>}\m \name`;
    expect(run(raw`\set name {\u 60}`.concat(source), { escape: 'html' })).toBe('<p><i title="&lt;">&lt;</i></p>');
  });

  test('a near miss is text, with a warning', () => {
    const source = raw`\def m x kind: 1 {(\kind)}{\m 1 knid: 2}`;
    expect(diagnosticsOf(source, {}, { edition })).toMatchObject([
      { code: 'unknown-option', hint: 'Did you mean kind:?' },
    ]);
  });

  test.each([raw`\def m p: {x}`, raw`\def m p p: 1 {x}`, raw`\def m if: 1 {x}`])('%s is refused', (source) => {
    expect(failureOf(source, {}, { edition }).code).toBe('bad-definition');
  });
});
