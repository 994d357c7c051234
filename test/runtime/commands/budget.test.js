import { template } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { failure, render } from './cases.js';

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
