import { compile, template } from 'backslashc';
import { safe } from 'backslashc/runtime';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { errorOf, failure, rendered } from '../../support/variants.js';

const { raw } = String;
const PLAIN = { escape: 'none' };
const HTML = { escape: 'html' };

const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

/** Each case is what follows the bar, the piped value, and the output. */
const gives = (cases, options = PLAIN) =>
  test.each(cases)('%s of %o', (command, v, output) => {
    expect(rendered(`\\v | ${command}`, { v }, options)).toBe(output);
  });

describe('texts', () =>
  gives([
    ['startsWith ""', '', 'true'],
    ['startsWith "b"', 'ab', 'false'],
    ['endsWith "b"', 'ab', 'true'],
    ['removePrefix "a"', 'aab', 'ab'],
    ['removePrefix "b"', 'ab', 'ab'],
    ['removeSuffix ""', 'ab', 'ab'],
    ['removeSuffix "ab"', 'ab', ''],
    ['padStart 6', new Decimal('1.5'), '   1.5'],
    ['padStart 3 with: 0', 7, '007'],
    ['padStart 1', 'long', 'long'],
    ['padStart 2', undefined, '  '],
    ['padEnd 3', '😀', '😀  '],
    ['padEnd 4 with: "😀."', 'a', 'a😀.😀'],
    ['indent 2', 'a\r\n\r\nb\n', 'a\r\n\r\n  b\n'],
    ['indent 2 first: true', '\na', '\n  a'],
    ['indent 2 first: true', '', ''],
    ['indent 0', 'a\nb', 'a\nb'],
    ['slug', ' Crème brûlée, C# & you! ', 'creme-brulee-c-you'],
    ['slug', 'Cre\u0300me ☕️ Việt', 'creme-viet'],
    ['slug', 'Łódź – İstanbul', 'lodz-istanbul'],
    ['slug', 'Мой ёж', 'мой-ёж'],
    ['slug', 'हिन्दी भाषा', 'हिन्दी-भाषा'],
    ['slug', '한국어、がぎ', '한국어-がぎ'],
    ['slug', 'snake_case 2', 'snake-case-2'],
    ['slug', '?!', ''],
    ['absoluteUrl "https://example.org/a/b"', '../c?d=1', 'https://example.org/c?d=1'],
    ['absoluteUrl "https://example.org/a/"', '//example.com/é', 'https://example.com/%C3%A9'],
    ['absoluteUrl "https://example.org/a/"', '', 'https://example.org/a/'],
    ['stripTags', '<b title="a>b">Fish</b> &amp; <script>x("</b>")</script>chips', 'Fish & chips'],
    ['stripTags', '<STYLE>p{}</STYLE><p>a</p><p>b<br>c</p><!-- d -->', 'a\nb\nc'],
    ['stripTags', '<tr><td>1<td>2', '1 2'],
    ['stripTags', 'a < b &lt;i&gt; &copy 1', 'a < b <i> © 1'],
    ['stripTags', '<svg><title/>a</svg><template><template></template>b</template>', 'a'],
    ['stripTags', 'a<a href="x', 'a'],
    ['stripTags', 'a<script>never closed', 'a'],
  ]));

describe('values', () =>
  gives([
    ['flatten | json', [1, [2, [3]], new Set([4]), 'ab', []], '[1,2,[3],4,"ab"]'],
    ['chunk 2 | json', new Set([1, 2, 3]), '[[1,2],[3]]'],
    ['chunk 2 | json', [], '[]'],
    ['takeLast 2', 'a😀b', '😀b'],
    ['takeLast 0 | json', [1], '[]'],
    ['takeLast 5 | json', [1, 2], '[1,2]'],
    ['find on | json', [{ on: false }, { on: true, id: 1 }, { on: true }], '{"on":true,"id":1}'],
    ['find on | kind', [{}], 'nil'],
    ...[
      ['text', safe('a')],
      ['number', 1n],
      ['number', new Decimal(1)],
      ['boolean', false],
      ['null', null],
      ['nil', undefined],
      ['sequence', new Set()],
      ['object', new Map()],
      ['timestamp', new Date(0)],
    ].map(([kind, value]) => ['kind', value, kind]),
    ['required "set it"', 0, '0'],
    ['required "set it"', false, 'false'],
  ]));

describe('plural', () => {
  gives([
    ['plural "a" "b"', 1, 'a'],
    ['plural "a" "b"', -1, 'a'],
    ['plural "a" "b"', 0, 'b'],
    ['round scale: 1 | plural "a" "b"', 1, 'b'],
    ['plural "a" "b" locale: "fr"', 1.5, 'a'],
    ['plural "a" "b" locale: "ru"', 10n ** 30n + 21n, 'a'],
    ['plural "a" "b"', 10n ** 30n + 1n, 'b'],
    ['plural "a" "b" locale: "ja"', 1, 'b'],
  ]);

  test("follows the render's locale, even for a literal", () => {
    expect(rendered(raw`\lit 0 | plural "a" "b"`, {}, {}, { locale: 'fr' })).toBe('a');
  });

  test('agrees with Intl', () => {
    const render = template(raw`\v | plural "one" "other" locale: \locale`);
    const number = fc.oneof(
      fc.nat(200),
      fc.nat(),
      fc.nat(3000).map((n) => n / 100),
    );
    holds(number, fc.constantFrom('en', 'fr', 'ru', 'lv', 'is', 'hr', 'fil'), (v, locale) => {
      expect(render({ v, locale })).toBe(new Intl.PluralRules(locale).select(v) === 'one' ? 'one' : 'other');
    });
  });
});

describe('message', () => {
  const cats = '{n, plural, =0 {none} one {# cat} other {# cats}}';
  test.each([
    [cats, { n: 0 }, 'en', 'none'],
    [cats, { n: 1234.5 }, 'de', '1.234,5 cats'],
    [cats, { n: 12345678901234567890123n }, 'en', '12,345,678,901,234,567,890,123 cats'],
    ['{n, plural, one {a} few {b} other {c}}', { n: 22 }, 'pl', 'b'],
    [
      '{n, plural, offset:1 =1 {you} one {you and # other} other {you and # others}}',
      { n: 2 },
      'en',
      'you and 1 other',
    ],
    ['{n, selectordinal, one {#st} two {#nd} other {#th}}', { n: 22 }, 'en', '22nd'],
    ['{g, select, f {she} other {they}}', { g: 'constructor' }, 'en', 'they'],
    ['{on, select, true {yes} other {no}}', new Map([['on', true]]), 'en', 'yes'],
    ['{n, number, ::currency/EUR} {n, number, percent}', { n: 0.5 }, 'en', '€0.50 50%'],
    ['{d, date, long}', { d: '2024-03-01' }, 'fr', '1 mars 2024'],
    ['{d, time, short}', { d: new Date(0) }, 'de', '00:00'],
    ["it's '{'<b>{a}</b>", { a: null }, 'en', "it's {<b></b>"],
  ])('%s with %o in %s', (text, values, locale, output) => {
    expect(rendered(raw`\text | message \values locale: \locale`, { text, values, locale }, PLAIN)).toBe(output);
    expect(rendered(raw`\text | message \values`, { text, values }, PLAIN, { locale })).toBe(output);
  });
});

test.each([
  ['required "set it"', '', 'value-required', 'set it'],
  ['required "set it"', null, 'value-required', 'set it'],
  ['required "set it"', undefined, 'value-required', 'set it'],
  ['required "set it"', [], 'value-required', 'set it'],
  ['chunk 0', [], 'out-of-range', 'from 1 up'],
  ['indent -1', 'a', 'out-of-range', 'from 0 up'],
  ['padEnd 3 with: ""', 'a', 'bad-value', 'empty text'],
  ['padEnd 1000000000000', 'a', 'too-large', 'longer than'],
  ['absoluteUrl "/blog/"', 'a', 'bad-value', 'needs a base'],
  ['absoluteUrl "https://example.org"', 'https://', 'bad-value', 'needs an address'],
  ['plural "a" "b"', '1', 'wrong-type', 'a number'],
  ['plural "a" "b" locale: "not a tag"', 1, 'bad-locale', 'not a tag'],
  [raw`message \{}`, 'Hello {who}', 'missing-value', '{who}'],
  [raw`message \{}`, 'Hello {who', 'bad-value', 'at character 7'],
  [raw`message \{"n" "1"}`, '{n, number}', 'wrong-type', 'a number for {n}'],
  [raw`message \{"n" 1}`, '{n, number, money}', 'bad-value', '"money"'],
])('%s refuses %o', (command, v, code, reason) => {
  expect(failure(`\\v | ${command}`, { v })).toMatchObject({
    code,
    reason: expect.stringContaining(reason),
    column: 6,
  });
});

test('base64 agrees with Buffer', () => {
  const render = template(raw`\v | base64`);
  const text = fc.oneof(fc.string(), fc.string({ unit: 'binary' }), fc.constantFrom('\ud800', '€', '\ufeff'));
  holds(text, fc.constantFrom(1, 2, 3, 4096, 4097), (piece, count) => {
    const v = piece.repeat(count);
    return render({ v }) === Buffer.from(v).toString('base64');
  });
});

test('a slug is its own slug', () => {
  const render = template(raw`\v | slug`);
  holds(fc.string({ unit: 'grapheme' }), (v) => render({ v: render({ v }) }) === render({ v }));
});

test('takeLast leaves a range lazy', () => {
  expect(rendered(raw`\lit {\.. 1 100000000000000000000} | takeLast 1`)).toBe('[100000000000000000000]');
});

describe('trust', () => {
  test.each([
    [raw`\lit {<p>\n\v</p>} | indent 1`, '<p>\n &lt;a\n b&gt;</p>'],
    [raw`<i title="\lit {&amp;\n\v} | indent 1">`, '<i title="&amp;\n &lt;a\n b&gt;">'],
    [raw`\v | indent 1`, '&lt;a\n b&gt;'],
    [raw`\html | indent 1 first: true`, ' <b>&lt;</b>'],
    [raw`\v | markdown | indent 1`, '<p>&lt;a\n b&gt;</p>'],
    [raw`<script>\seq {1} | json indent: 1 | indent 1;</script>`, '<script>[\n  1\n ];</script>'],
    [raw`\html | stripTags`, '&lt;'],
    [raw`\lit "&lt;i&gt;" | stripTags`, '&lt;i&gt;'],
    [raw`\lit {<b>\v</b>} | stripTags`, '&lt;a\nb&gt;'],
    [raw`\lit "<b>" | message \{}`, '&lt;b&gt;'],
    [raw`\lit "<b>" | yaml`, '&lt;b&gt;'],
    [raw`\lit 2 | plural \v "<hr>"`, '<hr>'],
    [raw`\lit 1 | plural \v "<hr>"`, '&lt;a\nb&gt;'],
    [raw`\lit "<hr>" | padEnd 5 with: \v`, '&lt;hr&gt;&lt;'],
    [raw`\html | required "x"`, '<b>&lt;</b>'],
    [raw`\seq {\v "<hr>"} | chunk 1 | flatten | takeLast 2 | join ""`, '&lt;a\nb&gt;<hr>'],
    [raw`<a href="\link | absoluteUrl "https://example.org"">`, '<a href="about:invalid">'],
    [raw`<a href="\link | removePrefix "x"">`, '<a href="about:invalid">'],
  ])('%s', (source, output) => {
    const data = { v: '<a\nb>', html: safe('<b>&lt;</b>'), link: 'javascript:go()' };
    expect(rendered(source, data, HTML)).toBe(output);
  });
});

describe('the names', () => {
  test('stay variables, even with the extras', () => {
    expect(rendered(raw`\use extras \indent,\slug,\slug | slug`, { indent: 1, slug: 'A b' })).toBe('1,A b,a-b');
    expect(rendered(raw`\set kind 1\kind | kind`)).toBe('number');
  });

  test('give way to a macro', () => {
    expect(rendered(raw`\def slug text {[\text]}\v | slug`, { v: 'A' })).toBe('[A]');
  });
});

describe('compiling', () => {
  const importsOf = (source) =>
    [...compile(source).code.matchAll(/from "backslashc\/runtime\/(.*)"/g)].map(([, m]) => m);

  test.each([
    [raw`\v | slug | yaml | indent 2`, ['content']],
    [raw`\v | stripTags`, ['strip-tags']],
    [raw`\v | message \w`, ['message']],
    [raw`\v | markdown`, ['markdown']],
    [raw`\v | markdown ids: true`, ['gfm']],
    [raw`\lit "<b>A b</b>" | stripTags | slug | base64 | padEnd 9 | yaml`, []],
    [raw`\lit "# a" | markdown gfm: true ids: true`, []],
  ])('%s imports %j', (source, subpaths) => {
    expect(importsOf(source)).toEqual(subpaths);
  });

  test('finds a literal of the wrong type', () => {
    expect(errorOf(() => compile(raw`\v | indent "two"`)).code).toBe('wrong-type');
  });
});
