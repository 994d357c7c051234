import { compile } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { failure, rendered } from '../support/variants.js';
import { ATTRIBUTE, DATA, HTML, JSON_VALUE, outputs, r, STRING, TEXT, values, warningsOf, XML } from './cases.js';

describe('text and attributes', () => {
  outputs([
    [r`<p>\x</p>`, `<p>${TEXT}</p>`],
    [r`<p>\xs</p>`, '<p>["a&lt;", "b"]</p>'],
    [r`<title>\x</title><textarea>\x</textarea>`, `<title>${TEXT}</title><textarea>${TEXT}</textarea>`],
    [r`<textarea><a href="\js"></textarea>`, '<textarea><a href="javascript:go()"></textarea>'],
    [r`<p a="\x" b='\x' c = "\x">`, `<p a="${ATTRIBUTE}" b='${ATTRIBUTE}' c = "${ATTRIBUTE}">`],
    [r`<p title="a > b" lang=en>\x`, `<p title="a > b" lang=en>${TEXT}`],
    [r`<p title="<script>">\x`, `<p title="<script>">${TEXT}`],
    [r`1 < 2, <3, a <= \x`, `1 < 2, <3, a <= ${TEXT}`],
    [r`<script-list>\x</script-list>`, `<script-list>${TEXT}</script-list>`],
    [r`<p data="\js" data-href="\js">`, '<p data="javascript:go()" data-href="javascript:go()">'],
    [
      r`<a :href="on ? '\s' : ''" x-bind:style="f(\xs)">`,
      `<a :href="on ? 'a b' : ''" x-bind:style="f([&quot;a&lt;&quot;, &quot;b&quot;])">`,
    ],
  ]);

  test('a long run of ordinary tags does not hide the script after it', () => {
    const run = '<p class="a">b</p>'.repeat(5000);
    expect(rendered(r`${run}<script>\x</script>`, DATA, HTML)).toBe(`${run}<script>${JSON_VALUE}</script>`);
  });
});

describe('comments', () => {
  outputs([
    [r`<!-- <a href="\x"> -->`, `<!-- <a href="${TEXT}"> -->`],
    [r`<!-- <script> it's -->\x`, `<!-- <script> it's -->${TEXT}`],
    [r`<!--\v-->`, '<!----&gt;-->', { v: '-->' }],
    [r`<!-- \v> -->`, '<!-- -- > -->', { v: '--' }],
    [r`<!--><a href="\js">`, '<!--><a href="about:invalid">'],
    [r`<!-- --!><a href="\js">`, '<!-- --!><a href="about:invalid">'],
    [
      r`<!--[if mso]><a href="\js" id="\x"><![endif]-->`,
      `<!--[if mso]><a href="about:invalid" id="${ATTRIBUTE}"><![endif]-->`,
    ],
    [
      r`<!--[if IE]><script>f(\x)</script><![endif]-->\x`,
      `<!--[if IE]><script>f(${JSON_VALUE})</script><![endif]-->${TEXT}`,
    ],
    [
      r`<!--[if !mso]><!--><a href="\js"><!--<![endif]-->\x`,
      `<!--[if !mso]><!--><a href="about:invalid"><!--<![endif]-->${TEXT}`,
    ],
    [r`<!--[if mso]><p id="\v>">\v->`, '<!--[if mso]><p id="--&gt;">---&gt;', { v: '--' }],
    [r`<!--[if mso]>\s<p id="--><a href="\js">`, '<!--[if mso]>a b<p id="--><a href="about:invalid">'],
    [r`<!--[if \v>`, '<!--[if -- >', { v: '--' }],
    [r`<![if !IE]><a href="\js"><![endif]>`, '<![if !IE]><a href="about:invalid"><![endif]>'],
  ]);
});

describe('XML', () => {
  values(r`<a><![CDATA[\v]]></a>`, [['<b>&'], ['a]]>b', 'a]]]]><![CDATA[>b']], XML);
  values(r`<!-- {\v} -->`, [['a-b'], ['a--b', 'a&#45;-b'], ['a-', 'a&#45;']], XML);
  outputs(
    [
      [r`<![CDATA[\a\b]]>`, '<![CDATA[]]]]><![CDATA[>]]>', { a: ']]', b: '>' }],
      [r`<![CDATA[\a>]]>`, '<![CDATA[]]]]><![CDATA[>]]>', { a: ']]' }],
      [r`<![CDATA[\markdown \s]]>`, '<![CDATA[<p>a b</p>]]>'],
      [r`<script/><title/>\x`, `<script/><title/>${TEXT}`],
      [r`<script><![CDATA[f("\x")]]></script>`, `<script><![CDATA[f("${STRING}")]]></script>`],
      [r`<h:script>f(\x)</h:script>`, `<h:script>f(${JSON_VALUE})</h:script>`],
      [r`<script><name>\x</name></script>`, `<script><name>${TEXT}</name></script>`],
      [r`<Style><color>\x</color></Style>`, `<Style><color>${TEXT}</color></Style>`],
      [r`<use xlink:href="\js"/>`, '<use xlink:href="about:invalid"/>'],
      [r`<{\v} {\v}="1"/>`, '<dc:date dc:date="1"/>', { v: 'dc:date' }],
      [r`<?xml version="1.0" encoding="\x"?>`, `<?xml version="1.0" encoding="${ATTRIBUTE}"?>`],
    ],
    XML,
  );

  describe('in HTML', () => {
    outputs([
      [r`<![CDATA[\x]]>`, `<![CDATA[${ATTRIBUTE}]]>`],
      [r`<svg><![CDATA[\v]]></svg>`, '<svg><![CDATA[]]>&lt;<![CDATA[a]]>&gt;<![CDATA[]]></svg>', { v: '<a>' }],
      [r`<svg><title><a href="\js"></a></title></svg>`, '<svg><title><a href="about:invalid"></a></title></svg>'],
      [r`<svg><script/>\x</svg>`, `<svg><script/>${TEXT}</svg>`],
      [r`<svg><svg></svg><title><a id="\x">`, `<svg><svg></svg><title><a id="${ATTRIBUTE}">`],
      [r`<svg><foreignObject><script/>\x`, `<svg><foreignObject><script/>${JSON_VALUE}`],
      [r`<math><title><a id="\x">`, `<math><title><a id="${ATTRIBUTE}">`],
      [r`<script/>\x</script>`, `<script/>${JSON_VALUE}</script>`],
    ]);
  });
});

describe('names', () => {
  outputs([
    [r`<h\k>a</h\k>`, '<h2>a</h2>'],
    [r`<{\v} title="\x"></\v>`, `<my-card title="${ATTRIBUTE}"></my-card>`, { v: 'my-card' }],
    [r`<p data-\v="\x">`, `<p data-onclick="${ATTRIBUTE}">`, { v: 'onclick' }],
    [r`<input \v>`, '<input >', { v: '' }],
    [r`<{\v} href="\js">`, '<a href="about:invalid">', { v: 'a' }],
  ]);

  test.each([
    ...['script', 'STYLE', 'a b', 'a>', '1a', '', 'a:b'].map((v) => [r`<\v>`, v]),
    ...['onclick', 'Style', 'href', 'srcset', 'srcdoc', 'a=b', ''].map((v) => [r`<p \v="a">`, v]),
    [r`<s\v>`, 'cript'],
    [r`<!--[if mso]><p \v>`, 'a--'],
    [r`<{\v}ipt>`, 'scr'],
    [r`<p on\v="a">`, 'click'],
    [r`<p \v\v="a">`, 'on'],
    [r`<p \if on {o}\v="a">`, 'nclick'],
  ])('%s fails on %j', (source, v) => {
    expect(failure(source, { on: true, v }, HTML).code).toBe('bad-name');
  });
});

describe('data that ends in dashes does not end a conditional comment', () => {
  const rows = [
    [r`<script>"{\v}>"</script>`, r`<script>"--\u003e"</script>`],
    [r`<script>"{\v}!>"</script>`, r`<script>"--!\u003e"</script>`],
    [r`<style>{\v}>p</style>`, '<style>-- >p</style>'],
    [r`<style>a: "{\v}>"</style>`, r`<style>a: "--\3e "</style>`],
    [r`<p onclick="'{\v}>'" style="{\v}>">`, `<p onclick="'--&gt;'" style="--&gt;">`],
    [r`<a href="/{\v}>" src="?{\v}>">`, '<a href="/--&gt;" src="?--&gt;">'],
    [r`<title>{\v}\if on {!}></title>`, '<title>--!&gt;</title>'],
  ];
  outputs(rows.map((row) => [...row.map((html) => `<!--[if IE]>${html}<![endif]-->`), { v: '--' }]));
});

describe('an <svg> that is left open', () => {
  // A textarea holds no tags in HTML, and does in SVG.
  const probe = r`<textarea><a href="\js"></a></textarea>`;
  const ends = ['<svg><p>', '<svg><g><br/>', '<math><div>', '<svg></p>', '<svg><a><svg><h2>', '<svg></div><b>'];
  const staysOpen = ['<svg><a></a>', '<svg><desc><p></p></desc>', '<math><mi><b></b></mi>', '<svg><my-shape>'];
  outputs(ends.map((start) => [start + probe, start + probe.replace(r`\js`, DATA.js)]));
  outputs(staysOpen.map((start) => [start + probe, start + probe.replace(r`\js`, 'about:invalid')]));
  outputs([[r`<div><svg></div><script>f(\x)</script>`, `<div><svg></div><script>f(${JSON_VALUE})</script>`]]);

  test.each([
    `<div><svg></div>${probe}`,
    `<a><svg></a>${probe}`,
    r`<svg><{\s}><script>"&quot;\x"`,
    r`<svg></b><style/>\x`,
  ])('is refused where it matters whether it has ended: %s', (source) =>
    expect(failure(source, DATA, HTML).code).toBe('unsafe-place'),
  );
});

describe('what is left open at the end', () => {
  test.each([
    ['<p>a</p><p class', 9, 'tag'],
    ['<p>a</p>\n<a href="/>a</a>', 1, 'attribute'],
    [r`<!-- a --><!-- \x <b>`, 11, 'comment'],
    ['<!--[if mso]><p>', 1, 'conditional comment'],
    [r`<script></script><script>f(\x)`, 18, '<script>'],
    ['<textarea>', 1, '<textarea>'],
    ['<p><iframe src="/">', 4, '<iframe>'],
  ])('%s', (source, column, what) => {
    const message = expect.stringContaining(what);
    expect(compile(source, HTML).warnings).toMatchObject([{ code: 'left-open', column, message }]);
  });

  test.each(['<div><p>', 'a <', r`\if on {<!--}a\if on {-->}`, r`\set v {<p title="}a`])('%s is quiet', (source) => {
    expect(warningsOf(source)).toEqual([]);
  });
});
