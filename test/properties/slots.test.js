// A stream moves a slot into the branches of its layout. The plain string writer moves nothing.
import { template } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../support/fuzz.js';
import { delayed, read } from '../support/variants.js';

const r = String.raw;

const piecesOf = (leaves, tests, calls) =>
  fc.letrec((tie) => ({
    body: fc.array(tie('piece'), { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join('')),
    piece: fc.oneof(
      { maxDepth: 2 },
      { arbitrary: fc.constantFrom('<br>', r`{\a}`, r`{\n0}`, r`{\set n0 (n0 | + 1)}`, ...leaves), weight: 3 },
      fc
        .tuple(fc.constantFrom('on', 'off', 'n0 > 1', ...tests), tie('body'), tie('body'))
        .map(([test, yes, no]) => r`{\if ${test} {${yes}} \else {${no}}}`),
      tie('body').map((body) => r`{\for a in rows {${body}{\if a == 2 {\break}}}}`),
      ...calls.map((name) => fc.tuple(tie('body'), tie('body')).map(([x, y]) => `{\\${name} {${x}} {<i>${y}</i>}}`)),
    ),
  })).body;

const SLOTS = [r`{\x}`, r`{\y}`, r`{\x}`, r`{\y}`];
const pages = fc
  .tuple(piecesOf(SLOTS, ['x', 'y'], []), piecesOf(SLOTS, ['x', 'y'], ['outer']), piecesOf([], [], ['outer', 'inner']))
  .map(([outer, inner, page]) => [r`\def outer x y {${outer}}`, r`\def inner x y {${inner}}`, page].join('\n'));

test('layouts give the same text as a stream', async () => {
  const property = async (source, untrusted) => {
    const options = { edition: 'modern', escape: 'html' };
    const data = { a: '<', n0: 0, on: true, off: false, rows: [1, 2, 3] };
    const stream = template(source, { ...options, untrusted, output: 'stream' })(delayed(data));
    expect(await read(stream)).toBe(template(source, { ...options, optimize: false })(data));
  };
  await check(fc.asyncProperty(pages, fc.boolean(), property), 150);
});
