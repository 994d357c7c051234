import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { MANUAL, PAGES, ROOT, tokensOf } from './pages.js';

/** As GitHub makes them. */
const anchorOf = ({ text }) =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, '')
    .replaceAll(' ', '-');

const linksOf = (page) => tokensOf(page, 'link', 'image').map(({ href }) => href);

function resolves(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), decodeURI(path)) : page;
  if (!existsSync(join(ROOT, target))) return false;
  return !anchor || !target.endsWith('.md') || tokensOf(target, 'heading').map(anchorOf).includes(anchor);
}

test.each(PAGES)('the relative links of %s resolve', (page) => {
  expect(linksOf(page).filter((link) => !URL.canParse(link) && !resolves(page, link))).toEqual([]);
});

test('the README links to every page of the manual', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(MANUAL));
});
