import { expect, test } from 'vitest';
import { failure } from '../support/variants.js';

const { raw } = String;

test.each([
  [raw`\x.count`, [], '| size}'],
  [raw`\x.first`, [], '| head}'],
  [raw`\x.toUpperCase`, 'a', '| upcase}'],
  [raw`\x.toFixed`, 1, '| round scale: 2}'],
  [raw`\x.name`, [{ name: 'a' }], '| map name}'],
  [raw`\x.year`, new Date(0), '| date "y"}'],
  [raw`\x.html`, 'intro', raw`{\value}.html`],
])('%s with %o hints at %s', (source, x, part) => {
  for (const edition of ['classic', 'modern'])
    expect(failure(source, { x }, { edition })).toMatchObject({
      code: 'no-such-field',
      hint: expect.stringContaining(part),
    });
});

test.each([
  [raw`\. x "1"`, [], '| number}'],
  [raw`\. x "a"`, 1, 'comes first'],
  [raw`\x.0`, 'text', '| head}'],
])('the index %s with %o hints at %s', (source, x, part) => {
  expect(failure(source, { x }, { edition: 'modern' }).hint).toContain(part);
});
