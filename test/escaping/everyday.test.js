import { readFileSync } from 'node:fs';
import { compile } from 'backslashc';
import { expect, test } from 'vitest';
import { rendered } from '../support/variants.js';

const DATA = {
  lang: 'en',
  name: `Tom's "R&D" <kit>`,
  origin: 'https://shop.test',
  id: 7,
  page: 2,
  price: 9.5,
  onSale: true,
  accent: '#c03',
  fonts: '"Open Sans", sans-serif',
  tags: ['a & b', '</script>'],
};

test.each(['shop.html', 'receipt.html', 'feed.xml', 'sitemap.xml'])('%s compiles as it is', async (name) => {
  const filename = `${name}.backslash`;
  const source = readFileSync(new URL(`../fixtures/pages/${filename}`, import.meta.url), 'utf8');
  // The shop has values in the strings of a Vue expression.
  expect(compile(source, { filename }).warnings.filter(({ code }) => code !== 'library-code')).toEqual([]);
  await expect(rendered(source, DATA, { filename })).toMatchFileSnapshot(`../fixtures/pages/${name}`);
});
