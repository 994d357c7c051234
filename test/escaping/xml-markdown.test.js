import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { rendered } from '../support/variants.js';
import { HTML, r } from './cases.js';

const body = 'a  \nb &copy; &nosuch; <i>\n\n![c](/d?e&f)\n\n- [x] g[^1]\n\n[^1]: h\n\n---';
const MARKDOWN = r`{\body | markdown gfm: true}`;
const html = rendered(MARKDOWN, { body }, HTML);

/** The names of the elements that a strict parser finds, and all the text. */
function parsed(source, extension, edition, data = { body }) {
  const found = { names: [], text: '' };
  const parser = new SaxesParser();
  parser.on('opentag', ({ name }) => found.names.push(name));
  for (const event of ['text', 'cdata']) parser.on(event, (text) => (found.text += text));
  parser.write(rendered(source, data, { filename: `a.${extension}.backslash`, edition })).close();
  return found;
}

test.each([
  `<a>${MARKDOWN}</a>`,
  `<a><![CDATA[${MARKDOWN}]]></a>`,
  r`\def feed inner {<a>\inner</a>}\def entry {${MARKDOWN}{\none | default ""}}\feed {\entry{\none | default ""}}`,
])('a modern feed holds the HTML as text: %s', (source) => {
  expect(parsed(source, 'atom', 'modern')).toEqual({ names: ['a'], text: html });
});

test.each([
  ['xml', 'classic', '<a>@</a>'],
  ['xhtml', 'modern', '<a>@</a>'],
  ['svg', 'modern', '<a>@</a>'],
  ['atom', 'modern', '<content type="xhtml"><div>@</div></content>'],
  ['xml', 'modern', '<div xmlns="http://www.w3.org/1999/xhtml"><div></div>@</div>'],
  ['atom', 'modern', r`\def feed inner {<a>\inner</a>}\feed {<content type="xhtml">@</content>}`],
])('.%s in %s holds well-formed elements: %s', (extension, edition, source) => {
  const { names, text } = parsed(source.replace('@', MARKDOWN), extension, edition);
  expect(names).toEqual(expect.arrayContaining(['br', 'img', 'input', 'hr', 'sup']));
  expect(text).toContain('b © &nosuch; <i>');
});

test('after the XHTML has ended it is text again', () => {
  const source = `<a><content type="xhtml"><div/></content>${MARKDOWN}</a>`;
  expect(parsed(source, 'atom', 'modern').text).toBe(html);
});

test('raw HTML is closed', () => {
  const source = r`<a>{\body | markdown html: true}</a>`;
  expect(parsed(source, 'xml', 'classic', { body: '<div hidden id=a><b>c</i><p>d' }).names).toEqual([
    'a',
    'div',
    'b',
    'p',
  ]);
});
