import { describe, expect, test } from 'vitest';
import { failure, rendered } from '../support/variants.js';

const { raw } = String;

/** A template, the value that fails it, the rewrite in the hint, and what that gives for the value. */
const MENDED = [
  [raw`\x | number`, '', raw`{\price | ifEmpty 0 | number}`, '0'],
  [raw`\x | number`, '1,200.50', raw`{\price | remove "," | number}`, '1200.50'],
  [raw`\x | number`, '1,5', raw`{\price | replace "," "." | number}`, '1.5'],
  [raw`\x | number`, '12px', raw`{\width | remove "px" | number}`, '12'],
  [raw`\x | date "y"`, '', raw`\if \nonEmpty \when {\when | date "y"}`, ''],
  [raw`\x | date "y"`, '86400000000', raw`{\when | number | timestamp}`, '1972-09-27T00:00Z'],
  [raw`\x | timestamp`, 10n ** 18n, raw`{\/ \when 1000000 | floor | timestamp}`, '2001-09-09T01:46:40Z'],
  [raw`\lit 1 | format locale: \x`, 'pt_BR', raw`{\language | replace "_" "-"}`, 'pt-BR'],
  [raw`\seq {1} | chunk \x`, 0, raw`{\count | max 1}`, '1'],
  [raw`\lit "a" | indent \x`, -1, raw`{\count | max 0}`, '0'],
  [raw`\x | shell`, 'a\0', raw`{\name | remove {\u 0} | shell}`, "'a'"],
];

describe.each(['classic', 'modern'])('in the %s edition', (edition) => {
  const hintOf = (source, x) => failure(source, { x }, { edition }).hint;

  test.each(MENDED)('%s with %o hints at %s, which works', (source, x, rewrite, output) => {
    expect(hintOf(source, x)).toContain(rewrite);
    expect(rendered(rewrite, { [/price|width|when|language|count|name/.exec(rewrite)]: x }, { edition })).toBe(output);
  });

  test.each([
    [raw`\* \x 2`, Number.NaN, 'A calculation in the program'],
    [raw`\x`, new Date('no'), 'made a Date'],
    [raw`\x | date "y"`, '2024-13-01', 'year, month, day'],
    [raw`\lit "a" | absoluteUrl \x`, '/', 'its scheme and host'],
    [raw`\x | message \{}`, '{a', 'Close each'],
    [raw`\lit "a" | padStart 3 with: \x`, '', 'at least one character'],
    [raw`\seq {1} | sort order: \x`, 'DESC', 'lower case'],
  ])('%s with %o hints at %s', (source, x, part) => expect(hintOf(source, x)).toContain(part));

  test.each([
    [raw`\/ 1 \x`, 0, raw`\if count != 0`],
    [raw`\x | head`, [], raw`\if items {`],
  ])('%s with %o shows a test that is right for it', (source, x, modern) => {
    const [guarded] = /\\if.*/.exec(hintOf(source, x));
    expect(guarded.startsWith(modern)).toBe(edition === 'modern');
    expect(rendered(guarded, { total: 4, count: 0, items: [] }, { edition })).toBe('');
    expect(rendered(guarded, { total: 4, count: 2, items: [2] }, { edition })).toBe('2');
  });
});
