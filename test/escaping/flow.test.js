import { check } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { failure, inMemory, rendered } from '../support/variants.js';
import { ATTRIBUTE, DATA, HTML, JSON_VALUE, MODERN, outputs, QUERY, r, STRING, STYLE, TEXT } from './cases.js';

describe('refusals', () => {
  test.each([
    [r`<td width=\v>`, 'unquoted', r`width="\v"`],
    [r`<td width=1\a.b>`, 'unquoted', r`width="\a.b"`],
    [r`<td width={\v | upcase}>`, 'unquoted', r`width="\value"`],
    [r`<iframe srcdoc="\v">`, 'srcdoc', r`srcdoc="{\v | escape | safe}"`],
    ['<script>`a \\v`', 'template literal', '`before ` + \\v + ` after`'],
    [r`<script>a = /\v/`, 'regular expression', r`new RegExp(\v)`],
    [r`<script>a = /[\v]/`, 'regular expression', r`new RegExp(\v)`],
    [r`<script>// \v`, 'comment', r`const note = \v;`],
    [r`<p onclick="/* \v */">`, 'comment', r`const note = \v;`],
    [r`<script>"\\\v"`, 'escape sequence', r`"\\\\\v"`],
    [r`<p style="a: &\v">`, 'character reference', r`&amp;\v`],
    [r`<title></\v>`, 'end tag', r`< \v`],
    [r`<!\v>`, 'comment or declaration', r`<!-- \v -->`],
    [r`\def m {<a href="\w}\m\v">`, 'URL', r`href="\v"`],
    [r`<p \if on {\w}="\v">`, 'name', r`<p {\v} class="note">`],
    [r`<svg><script>a<b; f(\v)`, '<svg>', r`<![CDATA[ … \v … ]]>`],
    [r`<\w title="\v">`, "tag's name", r`<{\tag} title="\v">`],
  ])('%s', (source, where, rewrite) => {
    const { code, message, hint } = failure(source, {}, HTML);
    expect(code).toBe('unsafe-place');
    expect(message).toContain(where);
    expect(hint.slice(-rewrite.length)).toBe(rewrite);
  });

  test.each([
    r`<td width="\v">`,
    r`<iframe srcdoc="{\v | escape | safe}">`,
    '<script>`before ` + \\v + ` after`',
    r`<script>new RegExp(\v)`,
    r`<script>const note = \v;`,
    r`<script>"\\\\\v"`,
    r`<p style="a: &amp;\v">`,
    r`<title>< \v`,
    r`<svg><script><![CDATA[a<b; f(\v)]]>`,
    r`<!-- \v -->`,
    r`<p {\v} class="note">`,
    r`<{\tag} title="\v">`,
  ])('the rewrite %s renders', (source) => {
    expect(rendered(source, { v: 'word', tag: 'p' }, HTML)).toContain('word');
  });

  test('the error points at the value, in its own file', () => {
    const options = inMemory({ 'cell.backslash': '\n  \\v' }, 'a.html.backslash');
    const { file, line, column } = failure(r`<script>/*\include "cell"`, {}, options);
    expect([file.split('/').at(-1), line, column]).toEqual(['cell.backslash', 2, 3]);
  });
});

describe('branches and loops', () => {
  outputs([
    [r`<input\if on { checked}\if off { disabled} value="\x">`, `<input checked value="${ATTRIBUTE}">`],
    [r`<input \if on {checked}>\x`, `<input checked>${TEXT}`],
    [r`<li \if on {class="\x"}>`, `<li class="${ATTRIBUTE}">`],
    [r`<\if on {a href="\js"} \else {span}>\x`, `<a href="about:invalid">${TEXT}`],
    [r`<p\for \in v vs { data-{\v}="\s"}>`, '<p data-a="a b" data-b="a b">', { vs: ['a', 'b'] }],
    [r`<a href="\path\if on {#\s}">`, '<a href="/p#a%20b">'],
    [r`<a href="/\for \in v xs {\if forloop.first {?} \else {&}q=\v}">`, '<a href="/?q=a%3C&q=b">'],
    [r`<a href="\if on {\js" rel="a} \else {#}">`, '<a href="about:invalid" rel="a">'],
    [r`<script>[\for \in v xs {\v,}]</script>`, r`<script>["a\u003c","b",]</script>`],
    [r`<script\if on { defer}>\x</script>`, `<script defer>${JSON_VALUE}</script>`],
    [r`\if on {<svg>}<title>\x</title>`, `<svg><title>${TEXT}</title>`],
    [r`\if on {<p title="}a">`, '<p title="a">'],
    [r`<script>\set v 1\nil \x\if off {a}</script>`, '<script></script>'],
    [r`<p id=\set v 1\nil \x"a">`, '<p id="a">'],
  ]);

  test.each([
    [r`\if on {<a title="}\x">`, 'a quoted attribute', 'element text'],
    [r`\if on {<script>} \else {<style>}\x`, '<script>', '<style>'],
    [r`<script>\if on {"}\x`, 'a string in <script>', 'in <script>'],
    [r`\for xs {\x<p title="}`, 'element text', 'a quoted attribute'],
    [r`\match k \case 1 {<!--} \else {}\x`, 'a comment', 'element text'],
    [r`\def m {\if on {\m}<p title="}\m\x`, 'a quoted attribute', 'a tag'],
  ])('%s names both places', (source, first, second) => {
    const { code, message } = failure(source, DATA, HTML);
    expect(code).toBe('places-disagree');
    expect(message).toContain(first);
    expect(message).toContain(second);
  });
});

describe('macros and includes', () => {
  const everywhere = (call) => `${call}<a id="${call}" href="?${call}" style="${call}"><script>${call};"${call}"`;
  const output = `${TEXT}<a id="${ATTRIBUTE}" href="?${QUERY}" style="${STYLE}"><script>${JSON_VALUE};"${STRING}"`;
  const files = inMemory({ 'parts/v.backslash': r`\x` }, 'a.html.backslash');
  outputs(
    [
      [r`\def m v {\v}${everywhere(r`{\m \x}`)}`, output],
      [r`\def m i {\if \> \i 0 {\m \- \i 1} \else {\x}}${everywhere(r`{\m 2}`)}`, output],
      [everywhere(r`{\include "parts/v"}`), output],
      [everywhere(r`{\include {parts/\name}}`), output, { name: 'v' }],
      [r`\def start {<script>}\start\x`, `<script>${JSON_VALUE}`],
    ],
    files,
  );
});

describe('a jump of the modern edition', () => {
  outputs(
    [
      [r`\for v in xs {<b>\v</b>\if on {\break}<hr>}\x`, `<b>a&lt;</b>${TEXT}`],
      [r`\for v in xs {<p id="\if v == "b" {">\continue}\x">}\x`, `<p id="${ATTRIBUTE}"><p id="">${TEXT}`],
      [r`<script>[\for v in xs {\if on {\continue}\v,}]; \x</script>`, `<script>[]; ${JSON_VALUE}</script>`],
      [r`<a href="/\for v in xs {\v\if on {\break}/}?\x">`, `<a href="/a&lt;?${QUERY}">`],
      [r`<a href="/\for v in xs {\if on {?\break}}\x">`, `<a href="/?${QUERY}">`],
      [r`<p\for v in xs { hidden\if on {\break} \else {\continue}}>\x`, `<p hidden>${TEXT}`],
      [r`\for v in xs {<script>\for w in xs {\break}</script>}`, '<script></script><script></script>'],
    ],
    MODERN,
  );

  test.each([
    [r`\for v in xs {<script>\if on {\break}</script>}`, '<script>', 'element text'],
    [r`\for v in xs {<p \if on {\continue}>}`, 'a tag', 'element text'],
    [r`<script>\for v in xs {"\if on {\break}"}</script>`, 'a string in <script>', 'began in <script>'],
    [r`\for v in xs {\for w in xs {<!--} \else {<!--\break}}`, 'a comment', 'element text'],
  ])('%s is out of place', (source, ...places) => {
    const { code, message } = failure(source, DATA, MODERN);
    expect(code).toBe('jump-out-of-place');
    for (const place of places) expect(message).toContain(place);
  });
});

test('a check reports every unsafe place', () => {
  const diagnostics = check(r`<p a=\x>` + '\n' + r`<script>/* \x */</script>`, HTML);
  expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([
    ['unsafe-place', 1],
    ['unsafe-place', 2],
  ]);
});
