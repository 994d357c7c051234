import { safe } from 'backslashc';
import { expect, test } from 'vitest';
import { failure, rendered } from '../support/variants.js';
import { ATTRIBUTE, DATA, HTML, JSON_VALUE, MODERN, outputs, r, TEXT, warningsOf, XML } from './cases.js';

const LIST = r`<a \v | attributes>`;

outputs(
  [
    [
      { title: DATA.x, hidden: true, lang: null, open: false, id: undefined, tabindex: 0 },
      `title="${ATTRIBUTE}" hidden tabindex="0"`,
    ],
    [{ href: DATA.js, 'hx-get': DATA.js, src: 'cid:a' }, 'href="about:invalid" hx-get="about:invalid" src="cid:a"'],
    [{ srcset: `/a 1x, ${DATA.js} 2x` }, 'srcset="/a 1x, about:invalid 2x"'],
    [{ content: `0;url=${DATA.js}`, 'http-equiv': 'refresh' }, 'content="0;url=about:invalid" http-equiv="refresh"'],
    [{ content: '0, a:b', name: 'description' }, 'content="0, a:b" name="description"'],
    [{ title: safe('"&amp;') }, 'title="&quot;&amp;"'],
    [new Map([['href', new URL('https://a.test/?a&b')]]), 'href="https://a.test/?a&amp;b"'],
    [{ id: 1, secret: 2, toJSON: () => ({ id: 1 }) }, 'id="1"'],
    [null, ''],
    [{ checked: 0, value: 0, disabled: '', required: [], open: 1 }, 'value="0" open="1"'],
    [{ 'aria-hidden': true, 'aria-busy': false, 'aria-label': null }, 'aria-hidden="true" aria-busy="false"'],
  ].map(([v, list]) => [LIST, `<a ${list}>`, { v }]),
  MODERN,
);

outputs(
  [
    [r`<a{\v | attributes}{\v | attributes} id="\x">\x`, `<a b b id="${ATTRIBUTE}">${TEXT}`],
    [r`\def link rest {<a \rest>}\link (v | attributes)`, '<a b>'],
    [r`<a \{href: "sms:1"} | attributes>`, '<a href="sms:1">'],
    [r`<script \v | attributes type="text/html">\x</script>`, `<script b type="text/html">${JSON_VALUE}</script>`],
    [r`<p id="{\{a: x} | attributes}">`, '<p id="a=&quot;&amp;lt;&amp;quot;&amp;amp;&amp;#39;&amp;gt;&quot;">'],
  ].map((row) => [...row, { v: { b: true } }]),
  MODERN,
);

test('in XML every attribute has a value', () => {
  expect(rendered(LIST, { v: { 'xml:lang': 'a b', b: true } }, XML)).toBe('<a xml:lang="a b" b="b">');
});

test.each(['onclick', 'STYLE', 'srcdoc', 'x-init', '@click', 'hx-vals', 'a b', 'a>', '', '1a', 'a:b', 'a--'])(
  'data may not choose the name %j',
  (name) => expect(failure(LIST, { v: { [name]: 'a' } }, HTML).code).toBe('bad-name'),
);

test('a list cannot be part of a name, and needs an object', () => {
  expect(failure(r`<a {\v | attributes}="1">`, { v: { b: true } }, HTML).code).toBe('bad-name');
  expect(failure(LIST, { v: 'a' }, HTML).code).toBe('wrong-type');
});

test('a list outside a tag draws a warning', () => {
  for (const source of [r`<p>\v | attributes</p>`, r`<p id="{\v | attributes}">`])
    expect(warningsOf(source, MODERN)).toEqual(['stray-attributes']);
  expect(warningsOf(r`\def link rest {<a \rest>}\link {\v | attributes}`, MODERN)).toEqual([]);
});
