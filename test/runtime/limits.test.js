import { compile, template } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { MAX_DIGITS, MAX_NODES, MAX_TEMPLATE_SIZE } from '../../lib/compiler/limits.js';
import { outcomesInHeap } from '../support/small-heap.js';
import { errorOf, failure, inMemory, rendered } from '../support/variants.js';

const { raw } = String;
const HEAP = 1024;

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');
const refusal = (source, options) => errorOf(() => compile(source, options));

describe('size', () => {
  test('16 MiB of text and HTML is within the limit', () => {
    const line = `<p class="note">${'Plain words, é. '.repeat(14)}<br>é</p>\n`;
    const source = `${line.repeat(MAX_TEMPLATE_SIZE / 256).padEnd(MAX_TEMPLATE_SIZE - 2)}\\x`;
    expect(source).toHaveLength(MAX_TEMPLATE_SIZE);
    expect(outcomesInHeap(HEAP, [{ source, data: { x: '<' } }])).toEqual([MAX_TEMPLATE_SIZE + 2]);
  });

  test('one character more is refused, also in an include', () => {
    const text = 'a'.repeat(MAX_TEMPLATE_SIZE + 1);
    expect(refusal(text).code).toBe('template-too-large');
    const error = refusal(raw`\include big`, inMemory({ 'big.backslash': text }));
    expect(error).toMatchObject({ code: 'template-too-large', file: '/site/big.backslash' });
  });

  test('a template of nothing but commands is refused before it fills the heap', () => {
    expect(outcomesInHeap(HEAP, [{ source: raw`\x`.repeat(MAX_TEMPLATE_SIZE / 2) }])).toEqual(['template-too-large']);
  });

  test('so is a short one whose names could come from very many loops', () => {
    const source = `${raw`\for xs {`.repeat(200)}${raw`\x`.repeat(MAX_NODES / 100)}${'}'.repeat(200)}`;
    expect(outcomesInHeap(HEAP, [{ source }])).toEqual(['template-too-large']);
  });

  test('so is a long name that the code would repeat for each loop', () => {
    const source = `${raw`\for xs {`.repeat(200)}\\${'a'.repeat(1_000_000)}${'}'.repeat(200)}`;
    expect(outcomesInHeap(HEAP, [{ source }])).toEqual(['template-too-large']);
  });

  test('a number has a limit of digits', () => {
    expect(rendered(raw`\< 1 ${'9'.repeat(MAX_DIGITS)}`)).toBe('true');
    expect(refusal(raw`\< 1 ${'9'.repeat(MAX_DIGITS + 1)}`)).toMatchObject({ code: 'template-too-large', column: 6 });
  });
});

describe('nesting', () => {
  test.each([
    ['groups', '{', '}', 'a'],
    ['commands', raw`\downcase `, '', 'a'],
    ['pipes', '', ' | trim', 'a'],
    ['branches', raw`\if x {`, '}', 'a'],
    ['loops', raw`\for xs {`, '}', 'a'],
    ['macros', raw`\m {`, '}', 'a'],
    ['sequences', raw`\seq {`, '}', `${'['.repeat(256)}"a"${']'.repeat(256)}`],
  ])('of %s may be 256 deep', (_, open, close, output) => {
    const nest = (depth) => raw`\def m v {\v}${open.repeat(depth)}\x${close.repeat(depth)}`;
    expect(template(nest(256))({ x: 'a', xs: [{}] })).toBe(output);
    for (const depth of [257, 100_000]) expect(refusal(nest(depth)).code).toBe('too-deep');
  });

  const chainOf = (depth, wrap = (text) => text) =>
    inMemory(
      Object.fromEntries(
        Array.from({ length: depth }, (_, i) => [`p${i}.bac`, wrap(i + 1 < depth ? raw`\include p${i + 1}` : raw`\x`)]),
      ),
    );

  test('of includes may be 64 deep', () => {
    expect(rendered(raw`\include p0`, { x: 'a' }, chainOf(64))).toBe('a');
    expect(refusal(raw`\include p0`, chainOf(65))).toMatchObject({ code: 'too-deep', file: '/site/p63.bac' });
  });

  test('of includes and groups together has a limit too', () => {
    const files = chainOf(64, (text) => `${'{'.repeat(250)}${text}${'}'.repeat(250)}`);
    expect(refusal(raw`\include p0`, files).code).toBe('too-deep');
  });
});

describe('recursion', () => {
  test.each([
    [raw`\def m k {\if \> \k 0 {a\m \- \k 1}}\m \depth`, 'a'.repeat(1000)],
    [raw`\def m k {\if \> \k 0 {\+ 1 \m \- \k 1} \else 0}\m \depth`, '1000'],
    [raw`\def m k {\if \> \k 0 {\for xs {<b>\m \- \k 1</b>}}}\m \depth`, '<b>'.repeat(1000) + '</b>'.repeat(1000)],
    [raw`\def m k {\if \> \k 0 {\head \map {\m \- \k 1} \xs} \else z}\m \depth`, 'z'],
  ])('may be 1,000 deep: %s', (source, output) => {
    for (const untrusted of [false, true])
      expect(rendered(source, { depth: 1000, xs: [{}] }, { untrusted })).toBe(output);
  });

  test('without end is an error, also through an include', () => {
    expect(failure(raw`\def m {a\m}\m`).code).toBe('recursion-too-deep');
    expect(failure(raw`\include p`, {}, inMemory({ 'p.bac': raw`a\include p` })).code).toBe('recursion-too-deep');
  });

  // V8 aborts if it compiles a pattern on a nearly full stack.
  test('without end is an error whatever commands meet the full stack', () => {
    const bodies = [
      raw`\split {[a\k]+} \x`,
      raw`\markdown {*\k*}`,
      raw`\date {d'\k'} "2024-03-01"`,
      raw`\/ \k 7`,
      raw`<a href="\x" style="color: \x" onclick="f(\x)">`,
    ];
    const jobs = bodies.map((body) => ({ source: raw`\def m k {\nil {${body}}\m \+ \k 1}\m 0`, data: { x: 'é<' } }));
    expect(outcomesInHeap(HEAP, jobs)).toEqual(bodies.map(() => 'recursion-too-deep'));
  });
});

describe('long templates', () => {
  const COUNT = 100_000;

  test.each([
    ['statements', raw`\x,`.repeat(COUNT / 2), 'a,'.repeat(COUNT / 2)],
    ['assignments', times(COUNT, (i) => raw`\set v${i} ${i}`) + raw`\v99999`, '99999'],
    ['elements', raw`\size \seq {${raw`\x `.repeat(COUNT)}}`, '100000'],
    ['branches', raw`\if no 0${raw`\elsif no 1`.repeat(COUNT)}\else \x`, 'a'],
  ])('may hold 100,000 %s', (_, source, output) => {
    expect(template(source)({ x: 'a' })).toBe(output);
  });

  test('may need more temporary values than the stack has room for', () => {
    const source = raw`\upcase \downcase \upcase \downcase \x`.repeat(32_000);
    expect(template(source)({ x: 'a' })).toBe('A'.repeat(32_000));
  });

  test('may chain 5,000 macros', () => {
    const source = raw`\def m0 {<b>\x</b>}${times(5000, (i) => raw`\def m${i + 1} {\m${i},}`)}\m5000`;
    expect(template(source)({ x: 'a' })).toBe(`<b>a</b>${','.repeat(5000)}`);
  });
});

describe('folding and inlining leave the rest to the render', () => {
  test.each([
    ['macros that double', raw`\def m0 {<b>\x</b>}${times(40, (i) => raw`\def m${i + 1} {\m${i}\m${i}}`)}`, raw`\m40`],
    ['constant macros that double', raw`\def m0 {a}${times(40, (i) => raw`\def m${i + 1} {\m${i}\m${i}}`)}`, raw`\m40`],
    ['arguments that double', raw`\def m a {\a\a}`, `${raw`\m {`.repeat(40)}<br>${'}'.repeat(40)}`],
    ['sequences that double', raw`\def m a {\seq {\a \a}}`, `${raw`\m `.repeat(40)}1`],
    ['long loops', '', raw`\for \.. 1 99999999 {\for \.. 1 99999999 {a}}`],
    ['endless recursion', raw`\def m {\m\m}`, raw`\m`],
  ])('with %s', (_, macros, use) => {
    const source = raw`${macros}\if on {${use}}\else off`;
    expect(compile(source).code.length).toBeLessThan(200_000);
    expect(rendered(source)).toBe('off');
  });
});

describe('a render', () => {
  test('loops over at most 100 million elements of a range', () => {
    const source = raw`\for \.. 1 \end {\break}done`;
    expect(rendered(source, { end: 1e8 })).toBe('done');
    expect(failure(source, { end: 1e8 + 1 }).code).toBe('too-large');
  });

  test('lists at most 10 million', () => {
    const source = raw`\.. 1 \end | map _ | size`;
    const jobs = [1e7, 1e7 + 1].map((end) => ({ source, data: { end } }));
    expect(outcomesInHeap(HEAP, jobs)).toEqual(['10000000'.length, 'too-large']);
  });

  test.each(['', '| join ,', '| sort', '| distinct', '| json', '| sum', '| filter _'])(
    'refuses to list a longer range: %s',
    (pipe) => expect(failure(raw`\.. 1 \end ${pipe}`, { end: 1e12 }).code).toBe('too-large'),
  );

  test('rounds to a scale within ±1,000', () => {
    const source = raw`\round 1 scale: \scale`;
    expect(rendered(source, { scale: 1000 })).toBe(`1.${'0'.repeat(1000)}`);
    expect(rendered(source, { scale: -1000 })).toBe('0');
    for (const scale of [1001, -1001]) expect(failure(source, { scale }).code).toBe('out-of-range');
  });

  test("makes no text longer than the engine's longest", () => {
    const sources = [
      raw`\for \.. 1 1000000 {\s}`,
      raw`\for \.. 1 40 {\set s {\s\s}}`,
      raw`\for \.. 1 40 {\set s \+ \s \s}`,
      raw`\set s \replace a \s \s \replace a \s \s`,
      raw`\size \join \s \.. 1 1000000`,
    ];
    const data = { s: 'a'.repeat(2000) };
    const jobs = ['string', 'bytes'].flatMap((output) =>
      sources.map((source) => ({ source, data, options: { output } })),
    );
    expect(outcomesInHeap(HEAP, jobs)).toEqual(jobs.map(() => 'too-large'));
  });

  test('drops what an iteration wrote, however long the output around it', () => {
    const source = raw`\s\for \.. 1 3 {\for \.. 1 3 {\s\for xs {b}\if forloop.first \continue}\if forloop.last \break}.`;
    const s = 'a'.repeat(600_000);
    expect(rendered(source, { s, xs: [1] }) === `${s}${`${s}b`.repeat(4)}.`).toBe(true);
  });
});
