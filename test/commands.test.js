import { template } from 'backslashc';
import { safe } from 'backslashc/runtime';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

const render = (source, data, settings) => template(source, { escape: 'none', ...settings })(data);
const html = (source, data) => render(source, data, { escape: 'html' });
const failure = (code) => expect.objectContaining({ name: 'BackslashError', code });

const gives = (rows, run = render) =>
  test.each(rows.map(([source, data, output]) => ({ source, data, output })))('$source gives $output', (row) => {
    expect(run(row.source, row.data)).toBe(row.output);
  });

const fails = (rows) =>
  test.each(rows.map(([source, data, code]) => ({ source, data, code })))('$source fails with $code', (row) => {
    expect(() => render(row.source, row.data)).toThrow(failure(row.code));
  });

const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

const cyclic = { name: 'loop' };
cyclic.self = cyclic;
const sparse = Object.assign(new Array(3), { 0: 1, 2: 3 });
const FAMILY = '👨‍👩‍👧';

describe('true, false and null as arguments', () => {
  gives([
    ['(\\not true)', {}, '(false)'],
    ['<td>\\= \\x null</td>', { x: null }, '<td>true</td>'],
    ['\\= \\x false, \\or x true.', { x: false }, 'true, true.'],
    ['\\seq {null.txt true-story true/false null2}', {}, '["null.txt", "true-story", "true/false", "null2"]'],
    ['\\or null_count false.alarm', { false: { alarm: 1 } }, '1'],
  ]);
});

describe('equality and order', () => {
  gives([
    ['\\= \\a \\b', { a: new Set([1n, 2]), b: new Uint8Array([1, 2]) }, 'true'],
    ['\\= \\a \\b', { a: new Map([[1, 'x']]), b: { 1: 'x' } }, 'true'],
    ['\\= \\a \\b', { a: { k: undefined }, b: { j: undefined } }, 'false'],
    ['\\= \\a \\b', { a: sparse, b: [1, () => {}, 3] }, 'true'],
    ['\\= \\a 1.50', { a: new Decimal('1.5') }, 'true'],
    ['\\= \\a 1', { a: Number.NaN }, 'false'],
    ['\\= \\a \\b', { a: safe('x'), b: 'x' }, 'true'],
    ['\\= \\a \\timestamp "1970-01-01T01:00+01:00"', { a: new Date(0) }, 'true'],
    ['\\= \\.. 1 \\big \\.. 1 \\big', { big: 1e12 }, 'true'],
    ['\\= \\.. 1 \\big \\reverse \\.. 1 \\big', { big: 1e12 }, 'false'],
    ['\\< \\a \\b', { a: 9007199254740992, b: 9007199254740993n }, 'true'],
    ['\\< \\a \\b', { a: '😀', b: '\uffff' }, 'true'],
  ]);
  fails([
    ['\\= \\a \\a', { a: cyclic }, 'cyclic-data'],
    ['\\distinct \\a', { a: [cyclic] }, 'cyclic-data'],
    ['\\< \\a 1', { a: Number.NaN }, 'bad-number'],
    ['\\>= \\a \\b', { a: true, b: false }, 'wrong-type'],
  ]);

  test('distinct drops exactly what = calls equal', () => {
    const leaf = fc.constantFrom(
      0,
      -0,
      1,
      1n,
      '1',
      '',
      '\0',
      '\0null',
      'null',
      null,
      undefined,
      true,
      new Date(1),
      safe('1'),
    );
    const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.dictionary(fc.constantFrom('a', 'b'), leaf));
    const agrees = template('\\= \\= \\a \\b \\= 1 \\size \\distinct \\seq {\\a \\b}');
    fc.assert(
      fc.property(value, value, (a, b) => agrees({ a, b }) === 'true'),
      { seed: 1, numRuns: 5000 },
    );
  });
});

describe('text', () => {
  gives([
    ['[\\trim \\s]', { s: '\u3000\x85\u00a0a\ufeff\u2028' }, '[\u00a0a\ufeff]'],
    ['\\normalize \\s', { s: ' a\u2003\n b\u202fc ' }, 'a b\u202fc'],
    ['\\s | capitalize', { s: '𐐨x' }, '𐐀x'],
    ['\\s | capitalize', { s: '' }, ''],
    ['\\s | replace "" "-"', { s: 'a😀' }, '-a-😀-'],
    ['\\s | replaceFirst "" "$&"', { s: 'ab' }, '$&ab'],
    ['\\s | replace aa b', { s: 'aaaaa' }, 'bba'],
    ['\\s | remove ""', { s: 'ab' }, 'ab'],
    ['\\s | truncate 3', { s: 'abc' }, 'abc'],
    ['\\s | truncate 1', { s: 'abc' }, '…'],
    ['\\s | truncate 0', { s: 'abc' }, ''],
    ['\\s | truncate 2', { s: FAMILY.repeat(3) }, `${FAMILY}…`],
    ['\\s | truncate 2', { s: 'ae\u0301' }, 'ae\u0301'],
    ['\\s | truncate 2', { s: `e${'\u0301'.repeat(300)}ab` }, `e${'\u0301'.repeat(300)}…`],
  ]);
  fails([
    ['\\u \\code', { code: 0x110000 }, 'out-of-range'],
    ['\\s | replace a \\s', { s: 'a'.repeat(30_000) }, 'too-large'],
  ]);

  const awkward = (size) =>
    fc.string({ unit: fc.constantFrom('a', '😀', '\ud83d', '\ude00', '\u0301', '🇫', '\r', '\n', FAMILY), size });

  test('counts, cuts and reverses by code point', () => {
    const all = template('\\size \\s/{\\slice \\i \\j \\s}/{\\reverse \\s}/\\if \\nonEmpty \\s {\\last \\s}');
    holds(awkward('small'), fc.integer({ min: -2, max: 12 }), fc.nat(12), (s, i, j) => {
      const points = [...s];
      const parts = [[points.length], points.slice(Math.max(i, 0), j), points.toReversed(), points.slice(-1)];
      expect(all({ s, i, j })).toBe(parts.map((part) => part.join('')).join('/'));
    });
    expect(render('\\reverse \\s', { s: `a${'😀b'.repeat(5000)}` })).toBe(`${'b😀'.repeat(5000)}a`);
  });

  test('truncates a long text where its characters end', () => {
    const truncate = template('\\s | truncate \\count');
    holds(awkward('large'), fc.integer({ min: 1, max: 300 }), (s, count) => {
      const characters = Array.from(new Intl.Segmenter().segment(s), ({ segment }) => segment);
      expect(truncate({ s, count })).toBe(
        characters.length > count ? `${characters.slice(0, count - 1).join('')}…` : s,
      );
    });
  });
});

describe('split', () => {
  test.each([
    ['(?i)x', 'aXbxc', ['a', 'b', 'c']],
    ['\\-|\\,', 'a-b,c', ['a', 'b', 'c']],
    ['[a\\-c]', '1b2-3', ['1b2', '3']],
    ['\\\\', 'a\\b', ['a', 'b']],
    ['\\\\\\.+', 'a\\..b', ['a', 'b']],
    ['', 'a😀', ['a', '😀']],
    ['(?=[A-Z])', 'OneTwo', ['One', 'Two']],
    [',*', 'a,b', ['a', '', 'b']],
    ['\\s+', ' a b ', ['', 'a', 'b']],
    ['\\p{P}', 'a—b', ['a', 'b']],
  ])('%s cuts %s, whether written in the template or not', (pattern, s, pieces) => {
    expect(render('\\s | split \\pattern | json', { s, pattern })).toBe(JSON.stringify(pieces));
    expect(render(`\\s | split ${JSON.stringify(pattern)} | json`, { s })).toBe(JSON.stringify(pieces));
  });

  test('a bad literal pattern fails while compiling', () => {
    expect(() => template('\\s | split "[a"')).toThrow(failure('bad-pattern'));
  });

  test('a trusted template may use any pattern', () => {
    expect(render('\\split "(a|b)+c" xabcy')).toBe('["x", "y"]');
  });
});

describe('sequences and objects', () => {
  gives([
    ['\\xs | map \\string _', { xs: sparse }, '["1", "", "3"]'],
    ['\\xs | sort', { xs: sparse }, '[1, 3, <nil>]'],
    ['\\contains \\xs \\missing', { xs: sparse }, 'true'],
    ['{\\xs | last}{\\xs | tail}{\\xs | size}', { xs: new Set('abc') }, 'c["b", "c"]3'],
    ['\\xs | reverse | append 0 | drop 1', { xs: new Int8Array([1, 2]) }, '[1, 0]'],
    ['\\xs | take \\big', { xs: [1], big: 10n ** 400n }, '[1]'],
    ['\\xs | slice 0 -1', { xs: [1, 2] }, '[]'],
    ['\\set a \\append 1 \\xs\\append 2 \\a\\append 3 \\a\\a', { xs: [] }, '[1, 2][1, 3][1]'],
    ['\\.. 1 \\big | tail | last', { big: 10n ** 20n }, '100000000000000000000'],
    ['\\contains \\.. 1 \\big 5', { big: 1e15 }, 'true'],
    ['\\contains \\o toString', { o: {} }, 'false'],
    ['\\contains \\o \\missing\\contains \\o null', { o: { '': 1, null: 2 } }, 'falsefalse'],
    ['\\seq {\\. o \\missing \\. o null}', { o: { '': 1, null: 2 } }, '[<nil>, <nil>]'],
    ['\\contains \\o 7', { o: new Map([[7, null]]) }, 'true'],
    ['\\xs | sort order: desc', { xs: [null, false, undefined, true] }, '[<true>, <false>, <null>, <nil>]'],
    ['\\xs | sort', { xs: [[2], [10]] }, '[[10], [2]]'],
    ['\\xs | sort', { xs: [3n, new Decimal('2.5'), 1] }, '[1, 2.5, 3]'],
    [
      '\\xs | sort on: at | map id',
      { xs: [{ id: 1, at: new Date(9) }, null, { id: 2, at: new Date(1) }] },
      '[2, 1, <nil>]',
    ],
    ['\\xs | groupBy _ | map \\size \\_.items', { xs: [1, '1', 1n, [1], [1]] }, '[2, 1, 2]'],
    ['\\o | entries', { o: new Map([[1, 'a']]) }, '[{"key": "1", "value": "a"}]'],
    ['\\o | ifEmpty none', { o: new Map() }, 'none'],
    ['\\o | ifEmpty none', { o: false }, 'false'],
  ]);
  fails([
    ['\\xs | sort on: k', { xs: [1] }, 'wrong-type'],
    ['\\xs | sort', { xs: [[], {}] }, 'wrong-type'],
    ['\\xs | sort order: \\order', { xs: [], order: 'up' }, 'bad-value'],
    ['\\xs | keys', { xs: [] }, 'wrong-type'],
    ['\\xs | head', { xs: new Set() }, 'empty-input'],
  ]);
});

describe('formats', () => {
  gives([
    [
      '\\v | json',
      { v: [10n ** 20n, Number.NaN, new Date(0), new Set(), () => {}] },
      '[100000000000000000000,null,"1970-01-01T00:00:00.000Z",[],null]',
    ],
    ['\\v | csv', { v: [null, undefined, '@a', '-1,5', 'a\nb', -1] }, `,,'@a,"'-1,5","a\nb",-1`],
    ['\\v | shell', { v: '' }, "''"],
    ['\\v | url', { v: "\ud800'" }, '%EF%BF%BD%27'],
    ['\\v | escapeOnce', { v: '&frac12; &#; &a b;' }, '&frac12; &amp;#; &amp;a b;'],
    ['\\v | escapeFull', { v: '_fj\n\x80😀' }, '_fj&NewLine;&#128;&#128512;'],
    ['\\darken 100 \\c', { c: '#FF8800' }, '#000000'],
    ['\\lighten -10 \\c', { c: '#3366cc' }, '#2952a3'],
    ['\\darken 10 \\c', { c: 'rgba(255,255,255,.50)' }, 'rgba(230, 230, 230, .50)'],
    ['\\lighten 60 \\c', { c: 'hsl(10.25, 5%, 50%)' }, 'hsl(10.3, 5.0%, 100.0%)'],
  ]);
  fails([
    ['\\v | json', { v: cyclic }, 'cyclic-data'],
    ['\\v | json indent: -1', { v: 1 }, 'out-of-range'],
    ['\\v | shell', { v: 'a\0' }, 'bad-value'],
    ['\\darken 1 \\c', { c: 'rgb(256, 0, 0)' }, 'bad-colour'],
    ['\\darken 1 \\c', { c: 'rgba(1, 2, 3)' }, 'bad-colour'],
    ['\\darken 1 \\c', { c: 'hsl(1.2.3, 4%, 5%)' }, 'bad-colour'],
  ]);

  test('json lays data out as JSON.stringify does', () => {
    const json = template('\\v | json indent: \\indent');
    const plain = fc.jsonValue().filter((v) => !/\de[+-]/.test(JSON.stringify(v)));
    holds(plain, fc.nat(4), (v, indent) => json({ v, indent }) === JSON.stringify(v, null, indent));
  });

  test.each(['escape', 'escapeFull'])('unescape undoes %s', (command) => {
    const roundTrip = template(`\\s | ${command} | unescape`);
    holds(fc.string({ unit: 'grapheme' }), (s) => roundTrip({ s }) === s);
  });
});

describe('markdown', () => {
  const link = (href) => `<p><a href="${href}">a</a></p>`;
  test.each([
    ['\ufeff# Title', '<h1>Title</h1>'],
    ['<script>\n<b>', '<p>&lt;script&gt;\n&lt;b&gt;</p>'],
    ['a <code><img src=x>', '<p>a &lt;code&gt;&lt;img src=x&gt;</p>'],
    ['![a"<b>](x)', '<p><img src="x" alt="a&quot;&lt;b&gt;"></p>'],
    ['![a](cid:logo)', '<p><img src="cid:logo" alt="a"></p>'],
    ['[a](cid:logo)', link('about:invalid')],
    ['[a](java&#115;cript:go)', link('about:invalid')],
    ['[a](javascript&colon;go)', link('about:invalid')],
    ['[a]\n\n[a]: vbscript:go', link('about:invalid')],
    ['[a](/find?x=1&y=2)', link('/find?x=1&amp;y=2')],
    ['<javascript:go>', '<p><a href="about:invalid">javascript:go</a></p>'],
    ['- [x] ~~a~~ www.example.org', '<ul>\n<li>[x] ~~a~~ www.example.org</li>\n</ul>'],
  ])('data %j', (s, output) => {
    expect(render('\\markdown \\s', { s })).toBe(output);
  });

  test('has tables', () => {
    expect(render('\\markdown \\s', { s: 'a|b\n-|-:\n1|2' })).toContain('<td align="right">2</td>');
  });

  gives([
    ['\\markdown "<b>a</b>"', {}, '<p><b>a</b></p>'],
    ['\\markdown \\s', { s: safe('[a](sms:1)') }, link('sms:1')],
    ['\\markdown {<b>\\s</b>}', { s: 'a' }, '<p>&lt;b&gt;a&lt;/b&gt;</p>'],
    ['\\markdown {\\lit "<b>" | url | replace "%3C" "<" | replace "%3E" ">"} html: true', {}, '<b>'],
  ]);
});

describe('trust', () => {
  gives(
    [
      ['\\s | append "<br>"', { s: '<' }, '&lt;<br>'],
      ['\\xs | join \\s', { xs: ['<', safe('<hr>')], s: '&' }, '&lt;&amp;<hr>'],
      ['\\xs | append "<hr>" | reverse | distinct | sort | join ""', { xs: ['<a>'] }, '&lt;a&gt;<hr>'],
      ['\\replaceFirst "@" \\s "<b>@@</b>"', { s: '<' }, '<b>&lt;@</b>'],
      ['\\s | ifEmpty "<i>none</i>"', { s: '' }, '<i>none</i>'],
      ['\\string {<b>\\s</b>}', { s: '<' }, '<b>&lt;</b>'],
      ['\\s | unescape', { s: '&lt;b&gt;' }, '&lt;b&gt;'],
      ['\\s | json', { s: '<' }, '"&lt;"'],
      ['\\s | escape | upcase', { s: '<' }, '&amp;LT;'],
    ],
    html,
  );
});

describe('in an untrusted template', () => {
  const untrusted = (source, data, limits) => template(source, { escape: 'none', untrusted: true })(data, { limits });

  test.each([',', '\\s+', '[,;]', '\\s*,\\s*', ',|;', '\\r?\\n', '(?<=[.!?])\\s+', '\\s*(,|;)\\s*'])(
    'split takes %s',
    (pattern) => {
      const data = { pattern, s: 'a , b;c.\r\nd' };
      expect(untrusted('\\s | split \\pattern', data)).toBe(render('\\s | split \\pattern', data));
    },
  );

  test.each(['(a+)+$', '(a|aa)+$', 'a*a*b', '(.*)\\1', `${'a?'.repeat(20)}b`, '(?=a*a*b)'])(
    'split refuses %s',
    (pattern) => {
      expect(() => untrusted('\\s | split \\pattern', { pattern, s: 'aaa' })).toThrow(failure('bad-pattern'));
    },
  );

  test.each([
    ['\\s | split "\\s*,"', { s: ' '.repeat(20_000) }],
    ['\\s | markdown', { s: '_a*'.repeat(2000) }],
    ['\\s | markdown', { s: `${'|a'.repeat(200)}\n${'|-'.repeat(200)}\n${'a\n'.repeat(200)}` }],
    ['\\s | replace a \\s | size', { s: 'a'.repeat(5000) }],
    ['\\xs | join \\s | size', { xs: new Array(5000).fill(1), s: 'a'.repeat(5000) }],
    ['\\for \\.. 1 1000 {\\nil \\reverse \\xs}', { xs: new Array(5000).fill(1) }],
    ['\\for \\.. 1 1000 {\\if \\contains \\s b {x}}', { s: 'a'.repeat(50_000) }],
  ])('%s pays for its work', (source, data) => {
    expect(() => untrusted(source, data, { steps: 200_000 })).toThrow(failure('over-budget'));
  });

  test('a huge range stays free', () => {
    expect(untrusted('\\.. 1 \\big | reverse | drop 5 | head', { big: 1e12 }, { steps: 100 })).toBe('999999999995');
  });
});
