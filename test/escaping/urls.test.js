import { template } from 'backslashc';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../support/fuzz.js';
import { failure, rendered } from '../support/variants.js';
import { awkwardText, dataOf } from './awkward.js';
import { ATTRIBUTE, DATA, HTML, outputs, QUERY, r, values } from './cases.js';

describe('URLs', () => {
  const INVALID = 'about:invalid';
  const forbidden = (...urls) => urls.map((url) => [url, INVALID]);
  values(r`<a href="\v">`, [
    ...[
      ['http://a.test/'],
      ['HTTPS://a.test/'],
      ['mailto:a@a.test'],
      ['tel:+1'],
      ['//a.test'],
      ['a/b:c'],
      ['?a:b'],
      [''],
    ],
    ['/?a=1&b="', '/?a=1&amp;b=&quot;'],
    ['javascript&colon;go()', 'javascript&amp;colon;go()'],
    ...forbidden('javascript:go()', 'JaVaScRiPt:go()', '\x01 javascript:go()', 'java\nscript\t:go()', 'vbscript:go'),
    ...forbidden('data:text/html,a', 'data:image/png;base64,AA', 'cid:a', 'file:///a', 'sms:1'),
  ]);
  values(r`<img src="\v">`, [
    ...[['cid:logo'], ['data:image/png;base64,AA'], ['data:image/webp,a']],
    ...forbidden('data:image/svg+xml,a', 'data:text/html,a', 'javascript:go()'),
  ]);

  test.each(['form action', 'button formaction', 'q cite', 'video poster', 'object data', 'td background', 'A HREF'])(
    '<%s> is checked',
    (start) => expect(rendered(r`<${start}="\js">`, DATA, HTML)).toBe(`<${start}="${INVALID}">`),
  );

  describe('a scheme in pieces', () => {
    const rows = [
      [r`\a\b`, { a: 'java', b: 'script:go()' }],
      [r`\a\js`, { a: '' }],
      [r`\a\js`, { a: ' ' }],
      [r`java\a`, { a: 'script:go()' }],
      [r`&#106;ava\a`, { a: 'script:go()' }],
      [r`javascript&\a`, { a: 'colon;go()' }],
      [r`{\a}:go()`, { a: 'javascript' }],
      [r`{\a}&colon;go()`, { a: 'javascript' }],
      [r`\for \in a parts {\a}`, { parts: ['java', 'script', ':go()'] }],
      [r`\if off {/}\js`],
      [r`\if on {java}\a`, { a: 'script:go()' }],
      [r`\def m v {\v}\m {java}\m \a`, { a: 'script:go()' }],
      [r`\set v {java\a}\v`, { a: 'script:go()' }],
      [r`\set v {javascript:\a}\v`, { a: 'go()' }],
      [r`{\parts | join ""}`, { parts: ['java', 'script:go()'] }],
      [r`{\js | escapeFull}`],
    ];
    outputs(rows.map(([url, data]) => [`<a href="${url}">`, `<a href="${INVALID}">`, data]));
  });

  outputs([
    [r`<a href="{\a}://a.test">`, '<a href="https://a.test">', { a: 'https' }],
    [r`<a href=" \js">`, `<a href=" ${INVALID}">`],
    [r`<a href="sms:\k">`, '<a href="sms:2">'],
    [r`<a href="/a/\js/\x">`, `<a href="/a/javascript:go()/${ATTRIBUTE}">`],
    [r`<a href="/?q=\x&amp;r=\s#\s">`, `<a href="/?q=${QUERY}&amp;r=a%20b#a%20b">`],
    [r`<a href="\path?q=\x">`, `<a href="/p?q=${QUERY}">`],
    [r`<a href="\a\s">`, '<a href="/?q=a%20b">', { a: '/?q=' }],
    [r`<a href="/a&#35;\s">`, '<a href="/a&#35;a%20b">'],
    [r`<a href="/?q=\v">`, '<a href="/?q=%EF%BF%BD">', { v: '\ud800' }],
    [r`<a href="javascript:go('\v')">`, r`<a href="javascript:go('\u0025\u0032\u0037')">`, { v: '%27' }],
    [r`<a href="javascript:go(\v)">`, r`<a href="javascript:go(&quot;\u002522&quot;)">`, { v: '%22' }],
  ]);

  describe('srcset', () => {
    values(r`<img srcset="\v">`, [
      ['a.png 1x, https://a.test/b.png 2x'],
      ['data:image/png;base64,AA 1x'],
      ['a.png 1x,javascript:go() 2x', `a.png 1x,${INVALID} 2x`],
      ['a.png, data:text/html,a', `a.png, ${INVALID}`],
    ]);
    outputs([
      [r`<img srcset="/a.png 1x, {\js} 2x">`, `<img srcset="/a.png 1x, ${INVALID} 2x">`],
      [r`<img srcset="/a?q={\s} 1x, /b?q={\s} {\k}x">`, '<img srcset="/a?q=a%20b 1x, /b?q=a%20b 2x">'],
      [r`<img srcset="\for \in w ws {/{\w}.png {\w}w, }">`, '<img srcset="/1.png 1w, /2.png 2w, ">', { ws: [1, 2] }],
    ]);
  });
});

describe('a comma in a list of sources starts a candidate that is checked', () => {
  values(r`<img srcset="\v">`, [
    ['/a#,javascript:x', '/a#,about:invalid'],
    ['/a,data:text/html 2x', '/a,about:invalid 2x'],
    ['/w_300,l_text:Arial_20:Hi/a.png 1x'],
  ]);
});

describe('a refresh', () => {
  const contents = [
    [r`0;url=\js`, '0;url=about:invalid'],
    [r`\k, \js`, '2, about:invalid'],
    [r`0; URL = '\js'`, '0; URL = &#39;about:invalid&#39;'],
    [r`\v`, '0;url=about:invalid', { v: '0;url=javascript:go()' }],
    [r`0;url=java\v`, '0;url=about:invalid', { v: 'script:go()' }],
    [r`0;url=\if on {\js} \else {/}`, '0;url=about:invalid'],
    [r`\k;url=/a?q=\x`, `2;url=/a?q=${QUERY}`],
    [r`\k;url=app://home`, '2;url=app://home'],
    [r`\k`, '2'],
  ];
  for (const tag of ['<meta http-equiv="refresh" content="@">', '<META content="@" id="a" HTTP-EQUIV=Refresh>'])
    outputs(contents.map(([content, written, data]) => [tag.replace('@', content), tag.replace('@', written), data]));
  outputs([
    [r`<meta content="\v" http-equiv="\s">`, '<meta content="0,about:invalid" http-equiv="a b">', { v: '0,a:b' }],
    [r`<meta content="\v" name="description">`, '<meta content="0,a:b" name="description">', { v: '0,a:b' }],
  ]);

  test('is refused if only a later branch makes it one', () => {
    const { code, hint } = failure(r`<meta content="\js" \if on {http-equiv="refresh"}>`, DATA, HTML);
    expect([code, hint]).toEqual(['unsafe-place', expect.stringContaining('Put http-equiv first')]);
  });
});

describe('an SVG animation', () => {
  values(r`<set attributeName="href" to="\v"/>`, [['/a'], [DATA.js, 'about:invalid']]);
  values(r`<animate values="#fff;\v"/>`, [['#000'], ['/a; java\tscript:go;/b', '/a;about:invalid;/b']]);
});

test('a URL of texts and values is written as if each value stood in a branch', () => {
  const pieces = fc.array(
    fc.constantFrom('@', '@', '@', '/', 'a', 'java', ':', '?', '#', '&amp;', ' 1x', ', ', ',', "'"),
    { minLength: 2, maxLength: 6 },
  );
  const value = fc.oneof(awkwardText, fc.constantFrom('', 'a', '/a', 'https://a.test', 7, -1.5, null));
  const data = fc.array(fc.array(value, { minLength: 6, maxLength: 6 }), { minLength: 10, maxLength: 10 });
  const property = fc.property(fc.constantFrom('href', 'src', 'srcset'), pieces, data, (name, url, rows) => {
    const [quick, general] = [r`{\v#}`, r`{\for once {\v#}}`].map((route) => {
      const source = url.map((piece, i) => (piece === '@' ? route.replace('#', i) : piece)).join('');
      return template(r`<a ${name}="${route.replace('#', 5)}${source}">`, HTML);
    });
    for (const row of rows) expect(quick(dataOf(row))).toBe(general(dataOf(row)));
  });
  check(property, 60);
});
