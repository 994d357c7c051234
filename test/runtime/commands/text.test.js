import { template } from 'backslashc';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { FAMILY, fails, failure, gives, holds, render } from './cases.js';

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
