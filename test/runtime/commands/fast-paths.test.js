// An `untrusted` render takes the general way through `replace` and `join`. The others are checked against plain JavaScript.
import { safe, template } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../support/fuzz.js';

const { raw } = String;
const TEXT = { escape: 'none' };

const textOf = (units, options) => fc.string({ unit: fc.constantFrom(...units), ...options });
const text = textOf([...'aab- <&"$1😀']);

test.each([
  raw`\x | replace \a \b`,
  raw`\x | replaceFirst \a \b`,
  raw`\x | replace \a "<br>"`,
  raw`\x | replace "a" "&amp; "`,
  raw`\x | replaceFirst "-" " " | upcase`,
  raw`\x | replace "a" "<i>" | upcase`,
  raw`\x | replace " " "-" | replace "a-" "<br>"`,
  raw`\xs | join "_"`,
  raw`\xs | join "<br>"`,
  raw`\xs | join ", " | downcase`,
  raw`\xs | join \a`,
])('%s is the same by either way, in each place', (call) => {
  const source = raw`\set v {${call}}<p title="\v">\v<a href="/?q=\v">`;
  const [fast, general] = [false, true].map((untrusted) => template(source, { untrusted }));
  const short = textOf([...'a-$&<😀'], { maxLength: 2 });
  const any = fc.oneof(
    short,
    short.map((part) => safe(part.replaceAll('<', ''))),
  );
  const data = fc.record({ x: text, a: short, b: any, xs: fc.array(fc.oneof(any, fc.constantFrom(null, 1, ''))) });
  check(
    fc.property(data, (values) => void expect(fast(values)).toBe(general(values))),
    200,
  );
});

const segmenter = new Intl.Segmenter('en');
const truncate = template(raw`\x | truncate \count`, TEXT);

function truncated(x, count) {
  const characters = Array.from(segmenter.segment(x), ({ segment }) => segment);
  return characters.length > count ? `${characters.slice(0, count - 1).join('')}…` : x;
}

test('truncate counts as the segmenter does', () => {
  const x = textOf([...'aaaa я語한’\r\n\u0301\u200d\ufe0f\u1100\u1161\u11a8\u0600क्षำ❤👍👩🏽🇫🇷', '\ud83d'], {
    maxLength: 24,
    size: 'max',
  });
  check(
    fc.property(x, fc.integer({ min: 1, max: 16 }), (x, count) => truncate({ x, count }) === truncated(x, count)),
    2000,
  );
});

test('no character that truncate counts by itself joins a neighbour', () => {
  const joins =
    /[\p{M}\p{Grapheme_Extend}\p{Emoji_Modifier}\p{Regional_Indicator}\p{Cf}\p{Cc}\u0d4e\u0e33\u0eb3\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/u;
  for (let code = 0; code < 0x1fb00; code = code === 0xffff ? 0x1f000 : code + 1) {
    const character = String.fromCodePoint(code);
    if (!joins.test(character)) continue;
    const x = `a${character}${character}bc`;
    expect(truncate({ x, count: 3 }), code.toString(16)).toBe(truncated(x, 3));
  }
});

test('sort gives the order of a stable sort', () => {
  const page = template(raw`\rows | sort on: key order: \order | map id | join ","`, TEXT);
  const keysOf = (key) => fc.array(fc.option(key, { freq: 30 }), { maxLength: 40, size: 'max' });
  const kinds = [
    fc.integer({ min: 0, max: 9 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
    text,
    fc.bigInt(),
    fc.nat(9).map((n) => new Date(n)),
  ];
  const byKey =
    (sign) =>
    ({ key: a }, { key: b }) =>
      a === null || b === null ? (a === null) - (b === null) : sign * ((a > b) - (a < b));
  check(
    fc.property(fc.oneof(...kinds.map(keysOf)), fc.constantFrom(1, -1), fc.nat(40), (keys, sign, settled) => {
      const given = keys.map((key, id) => ({ key, id }));
      const rows = [...given.slice(0, settled).sort(byKey(sign)), ...given.slice(settled)];
      const ids = rows.toSorted(byKey(sign)).map(({ id }) => id);
      expect(page({ rows, order: sign > 0 ? 'asc' : 'desc' })).toBe(ids.join());
    }),
    500,
  );
});

test('the slices of a text go by code point', () => {
  const page = template(raw`{\x | slice \from \to}|{\x | head}|{\x | last}`.replaceAll('|{', ';{'), TEXT);
  const x = textOf([...'aaab😀', '\ud83d'], { minLength: 1, maxLength: 30, size: 'max' });
  check(
    fc.property(x, fc.nat(20), fc.nat(30), (x, from, to) => {
      const points = [...x];
      expect(page({ x, from, to })).toBe([points.slice(from, to).join(''), points[0], points.at(-1)].join(';'));
    }),
    400,
  );
});

test('url encodes as the engine does, and apostrophes and lone surrogates too', () => {
  const page = template(raw`\x | url`, TEXT);
  const x = textOf([..."a-_.~!*'() %&/é😀", '\ud83d']);
  check(
    fc.property(x, (x) => page({ x }) === encodeURIComponent(x.toWellFormed()).replaceAll("'", '%27')),
    400,
  );
});

test('a plain object is read as a Map of its fields is', () => {
  const page = template(raw`{\. \o \key};{\contains \o \key};{\o | size};{\o | entries};{\o | values}`, TEXT);
  const key = fc.constantFrom('a', 'b', '__proto__', 'constructor', 'toString', 'then');
  check(
    fc.property(fc.array(fc.tuple(key, fc.constantFrom(1, 'x', null, undefined))), key, (entries, key) => {
      expect(page({ o: Object.fromEntries(entries), key })).toBe(page({ o: new Map(entries), key }));
    }),
    300,
  );
});

test('an object that a template makes keeps its order, and calls no function that it holds', () => {
  const page = template(raw`\set o \{\a \f \b 2}{\o | keys | join ","};{\o | json};{\o};{\. \o \b}`, TEXT);
  const f = () => expect.unreachable();
  const names = ['a', 'b', '2', '10', '', 'then', 'toJSON', 'toString', 'constructor', '__proto__'];
  for (const [a, b] of names.flatMap((a) => names.map((b) => [a, b])).filter(([a, b]) => a !== b))
    expect(page({ a, b, f })).toBe(`${a},${b};{"${a}":null,"${b}":2};{"${a}": <nil>, "${b}": 2};2`);
});
