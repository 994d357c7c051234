import { template } from 'backslashc';
import { expect, test } from 'vitest';
import { outcomesInHeap } from '../../support/small-heap.js';
import { rendered } from '../../support/variants.js';

const { raw } = String;
const UNTRUSTED = { untrusted: true, escape: 'html' };

const data = {
  long: 'é\n'.repeat(20_000),
  tags: '<i>'.repeat(20_000),
  marks: `я${'\u0301\u0323'.repeat(20_000)}`,
  notes: `${'a[^1] '.repeat(2000)}\n\n[^1]: b`,
  link: `www.a.org/${')'.repeat(20_000)}`,
  headings: '# a\n\n'.repeat(2000),
  many: '{a}'.repeat(5000),
  xs: Array.from({ length: 10_000 }, (_, index) => index),
};

test('the budget stops each command, within a small heap', () => {
  const calls = [
    ...['slug', 'base64', 'yaml', 'indent 1', 'indent 900000', 'padEnd 400000000', 'takeLast 30000'].map(
      (command) => raw`\long | ${command}`,
    ),
    ...['startsWith', 'endsWith', 'removePrefix', 'removeSuffix'].map((command) => raw`\long | ${command} \long`),
    ...['chunk 1', 'takeLast 9000', raw`find {\= _ -1}`, 'yaml', raw`map \xs | flatten`].map(
      (command) => raw`\xs | ${command}`,
    ),
    raw`\marks | slug`,
    raw`\tags | stripTags`,
    raw`\lit {//\long} | absoluteUrl "https://example.org"`,
    raw`\many | message \{"a" \long}`,
    raw`\lit 1.5 | plural "a" "b"`,
    raw`\lit 1 | plural "a" "b" locale: {en-x-a\forloop.index}`,
    raw`\lit "{d, date}" | message \{"d" 0} locale: {en-x-a\forloop.index}`,
    raw`\notes | markdown gfm: true`,
    raw`\link | markdown gfm: true`,
    raw`\headings | markdown ids: true`,
  ];
  const jobs = calls.map((call) => ({
    source: raw`\set all 0 \for \.. 1 99999999 {\set all \seq {\all {${call}}}}\all`,
    options: UNTRUSTED,
    data,
    limits: { steps: 200_000 },
  }));
  const outcomes = outcomesInHeap(128, jobs);
  expect(calls.filter((_, index) => outcomes[index] !== 'over-budget')).toEqual([]);
});

test('the default budget is enough for 1,000 posts', () => {
  const posts = Array.from({ length: 1000 }, (_, id) => ({
    id,
    title: `Café ${id}`,
    body: '# Hi\n\n**a**[^1]\n\n[^1]: b',
  }));
  const source = raw`\for posts {<a href="\title | slug | absoluteUrl "https://example.org/"">\id | padStart 4</a>
    {\body | markdown gfm: true ids: true | stripTags} {\id | plural "a" "b"} {\lit "{id, number}" | message \{"id" \id}}}`;
  expect(rendered(source, { posts }, UNTRUSTED)).toBe(template(source, { escape: 'html' })({ posts }));
});
