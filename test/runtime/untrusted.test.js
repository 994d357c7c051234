import { compile, evaluate, template } from 'backslashc';
import { describe, expect, test, vi } from 'vitest';
import { outcomesInHeap } from '../support/small-heap.js';
import { errorOf, failure, inMemory, rendered } from '../support/variants.js';

const { raw } = String;
const UNTRUSTED = { untrusted: true, escape: 'html' };

describe('an untrusted template cannot use', () => {
  test.each([
    raw`\use "./pack.js"`,
    raw`\use "node:fs"`,
    raw`\use acorn`,
    raw`\x | safe`,
    raw`\use extras \safe \x`,
    raw`\x | markdown html: true`,
    raw`\x | markdown html: \x`,
    raw`\split "(a+)+$" \x`,
    raw`\use charcoal \Evaluate "\\x | safe"`,
  ])('%s, nor can a file that it includes', (source) => {
    expect(errorOf(() => compile(source, UNTRUSTED)).code).toBe('not-allowed');
    const files = inMemory({ 'part.bac': source });
    expect(errorOf(() => compile(raw`\include part`, { ...files, ...UNTRUSTED })).code).toBe('not-allowed');
  });

  test('them in text that it evaluates', () => {
    const source = raw`\use charcoal \Evaluate \code`;
    for (const code of [raw`\x | safe`, raw`\use "./pack.js"`, raw`\include "package.json"`]) {
      expect(failure(source, { code }, UNTRUSTED, { evaluate }).code).toBe('not-allowed');
    }
  });

  test('a computed pattern that can backtrack', () => {
    expect(failure(raw`\split \p \x`, { p: '(a+)+$', x: 'a' }, UNTRUSTED).code).toBe('bad-pattern');
  });

  test('Python, even with the hook', () => {
    const python = vi.fn();
    expect(failure(raw`\use charcoal \PythonEvaluate "1"`, {}, UNTRUSTED, { python }).code).toBe('python-failed');
    expect(python).not.toHaveBeenCalled();
  });

  test('the working directory as its include root', () => {
    expect(errorOf(() => compile(raw`\include "package.json"`, UNTRUSTED)).code).toBe('not-allowed');
    expect(rendered(raw`\include part`, {}, { ...inMemory({ 'part.bac': 'a' }), ...UNTRUSTED })).toBe('a');
  });
});

describe('the option limits', () => {
  const source = raw`\for \.. 1 100 {abcde}`;

  test('bounds steps and output', () => {
    expect(rendered(source, {}, UNTRUSTED, { limits: { steps: 1000, output: 500 } })).toHaveLength(500);
    for (const limits of [{ steps: 50 }, { output: 499 }]) {
      expect(failure(source, {}, UNTRUSTED, { limits }).code).toBe('over-budget');
    }
  });

  test('bounds what a sink gets', () => {
    const page = template(raw`\for \.. 1 1000000 {abcde}`, { ...UNTRUSTED, output: 'bytes' });
    let sent = 0;
    const count = (chunk) => {
      sent += chunk.length;
    };
    expect(errorOf(() => page.write(count, {}, { limits: { output: 100_000 } })).code).toBe('over-budget');
    expect(sent).toBeLessThanOrEqual(100_000);
  });

  test('starts afresh in each render', () => {
    const page = template(source, UNTRUSTED);
    for (let i = 0; i < 20; i++) expect(page({}, { limits: { steps: 1000 } })).toHaveLength(500);
  });

  test.each([{ steps: -1 }, { steps: Number.NaN }, { output: '5' }])('cannot be %o', (limits) => {
    expect(failure(source, {}, UNTRUSTED, { limits }).code).toBe('bad-value');
  });

  test('costs other templates nothing', () => {
    expect(compile(source).code).not.toMatch(/charge|weigh|Budget/);
    expect(rendered(source, {}, {}, { limits: { steps: 0, output: 0 } })).toHaveLength(500);
  });

  test('leaves a huge range lazy', () => {
    expect(rendered(raw`\for \.. 1 100000000 \break done`, {}, UNTRUSTED, { limits: { steps: 100 } })).toBe('done');
  });
});

describe('the default budget', () => {
  const rows = Array.from({ length: 5000 }, (_, id) => ({
    id,
    name: `Tea <${id}>`,
    kind: `kind ${id % 20}`,
    price: id / 100,
    tags: ['green', 'loose'],
    added: new Date(id * 1e8),
  }));

  test.each([
    raw`<table>\for rows {<tr class="\if forloop.first {first}"><td><a href="/tea/\id">\name | upcase</a></td>
      <td>\* \price 1.19 | round scale: 2 | format currency: "EUR"</td><td>\added | date "d MMMM y"</td>
      <td>\tags | join ", "</td><td>\/ \price 3</td><td>{\forloop.index} of \size \rows</td></tr>}</table>`,
    raw`\def cell body {<td>\body</td>}\for \in row \sort \rows on: name {\cell {<b>\row.name | truncate 8</b>}}`,
    raw`\for {\rows | groupBy kind} {<h2>\key</h2>\items | map price | sum}<script>\rows | map name</script>`,
    raw`\set all \[] \set text "" \for rows {\set all \append \id \all \set text {\text<i>\name</i>}}\size \all\text`,
    raw`\for rows {\markdown {**\name** is _good_}}`,
  ])('is enough for 5,000 rows: %#', (source) => {
    expect(rendered(source, { rows }, UNTRUSTED)).toBe(template(source, { escape: 'html' })({ rows }));
  });
});

describe('the budget stops', () => {
  const forever = (body) => raw`\for \.. 1 99999999 {${body}}`;
  /** A sequence of 2^60 elements, in 60 arrays. */
  const shared = (name) => raw`\set ${name} 1\for \.. 1 60 {\set ${name} \seq {\var ${name} \var ${name}}}`;
  const kept = (value) => forever(raw`\set all \seq {\all ${value}}`);
  const charcoal = (source) => raw`\use charcoal ${source}`;

  const GREEDY = {
    'empty loops': forever(forever('')),
    'calls that double': raw`\def m k {\if \> \k 0 {\m \- \k 1\m \- \k 1}}\m 60`,
    'lambdas in lambdas': raw`\set r \.. 1 9000 \size \map {\size \map {\size \map 1 \r} \r} \r`,
    'thrown jumps': raw`\def skip {\if on \continue \else \skip}${forever(raw`\skip`)}`,
    'dropped output': forever(raw`\long\continue`),
    'output dropped at the end of a piece': raw`\for \.. 1 99999 {aaaaaaaaaa}${forever(raw`${'a'.repeat(30)}\for xs {}\continue`)}`,
    'output without a loop': raw`\long`.repeat(1000),
    'a text that doubles': raw`\set s a ${forever(raw`\set s \+ \s \s`)}`,
    'markup that doubles': raw`\set s {<b>\on</b>}${forever(raw`\set s {\s\s}`)}`,
    'a sequence that doubles': raw`\set s \xs ${forever(raw`\set s \+ \s \s`)}`,
    'writing shared parts': raw`${shared('a')}\a`,
    'writing shared parts in a script': raw`${shared('a')}<script>\a</script>`,
    'comparing shared parts': raw`${shared('a')}${shared('b')}\match a \case b same`,
    'grouping by shared parts': raw`${shared('a')}\xs | groupBy \a | size`,
    'kept objects': kept(raw`\{a 1} \forloop`),
    'kept markup': kept(raw`{<b>\on</b>}`),
    'kept attributes': kept(raw`{<a title="\long">}`) + raw`\all`,
    'kept copies': kept(raw`\upcase \long`),
    'escaping to join with markup': kept(raw`\+ \long "<b>"`) + raw`\all`,
    'long numbers': forever(raw`\nil \= \+ 0 1 ${'7'.repeat(50_000)}`),
    'tidying long numbers': charcoal(forever(raw`\nil \Maximum ${'7'.repeat(50_000)}`)),
    'reading long numbers': charcoal(raw`\number \Times "1" 900000`),
    division: forever(raw`\nil \/ 1 7`),
    'a search that nearly matches everywhere': raw`\set s {\take 9000 \long{.}\take 9000 \long}${forever(raw`\nil \contains \long \s`)}`,
    'long keys': raw`\set o \{}${forever(raw`\set o \+ \o \{{\take 17000 \long\forloop.index} 1}`)}`,
    'ever new locales': forever(raw`\nil \date MMMM \now locale: {en-x-a\forloop.index}`),
    'ever new patterns': forever(raw`\nil \split {[a\forloop.index]} abc`),
    drawing: charcoal(forever(raw`\Print Right abcdefgh \JumpTo 0 \forloop.index`)),
    'reading the canvas': charcoal(
      raw`\JumpTo 300 300 \Print Right a \JumpTo 0 0 \Print Right a ${forever(raw`\nil \Canvas`)}`,
    ),
    pushing: charcoal(raw`\set s \[] ${forever(raw`\nil \PushOperator \s 1`)}`),
    repeating: charcoal(raw`\Length \Times a 99999999`),
    'evaluating a loop': charcoal(raw`\Evaluate \loop`),
    'evaluating text that is slow to compile': charcoal(forever(raw`\nil \Evaluate \nested`)),
  };
  const data = {
    on: true,
    xs: [1, 2],
    long: '<'.repeat(100_000),
    loop: forever(''),
    nested: `${raw`\for none {`.repeat(200)}${raw`\a`.repeat(700)}${'}'.repeat(200)}`,
  };

  test.each(['string', 'bytes'])('greedy templates within a small heap, with %s output', (output) => {
    const names = Object.keys(GREEDY);
    const limits = { steps: 1_000_000 };
    const jobs = names.map((name) => ({ source: GREEDY[name], options: { ...UNTRUSTED, output }, data, limits }));
    const outcomes = outcomesInHeap(128, jobs);
    expect(names.map((name, index) => [name, outcomes[index]])).toEqual(names.map((name) => [name, 'over-budget']));
  });
});
