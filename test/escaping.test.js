import { compile, safe } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { failure, inMemory, rendered } from './support/variants.js';

const r = String.raw;
const HTML = { filename: 'page.html.backslash' };
const XML = { filename: 'feed.xml.backslash' };

const DATA = { x: `<"&'>`, s: 'a b', k: 2, on: true, xs: ['a<', 'b'], js: 'javascript:go()', path: '/p' };
/** `x`, as each place writes it. */
const TEXT = `&lt;"&amp;'&gt;`;
const ATTRIBUTE = '&lt;&quot;&amp;&#39;&gt;';
const QUERY = '%3C%22%26%27%3E';
const JSON_VALUE = r`"\u003c\"\u0026'\u003e"`;
const STRING = r`\u003c\u0022\u0026\u0027\u003e`;
const STYLE = r`\3c \22 \26 \27 \3e `;

/** Each row is a template, its output, and any data beyond `DATA`. */
function outputs(rows, options = HTML) {
  for (const [source, output, data] of rows) {
    test(`${source} ${data ? JSON.stringify(data) : ''}`, () =>
      expect(rendered(source, { ...DATA, ...data }, options)).toBe(output));
  }
}

/** Each row is a value for `v`, and what stands for it in the output; the value itself if that is left out. */
const values = (source, rows, options) =>
  outputs(
    rows.map(([v, written = v]) => [source, source.replace(/\{\\v\}|\\v\b/, () => written), { v }]),
    options,
  );

describe('mode', () => {
  test.each(['html', 'htm', 'xhtml', 'xml', 'svg', 'HTML'])('.%s escapes', (format) => {
    expect(rendered(r`\x`, DATA, { filename: `a.${format}.backslash` })).toBe(TEXT);
    expect(rendered(r`\x`, DATA, { filename: `a.${format}.bac` })).toBe(TEXT);
  });

  test.each(['txt', 'md', 'css', 'json', 'csv', 'yaml'])('.%s does not', (format) => {
    expect(rendered(r`<p>\x`, DATA, { filename: `a.${format}.backslash` })).toBe(`<p>${DATA.x}`);
  });

  outputs(
    [
      [r`<!DOCTYPE html>\x`, `<!DOCTYPE html>${TEXT}`],
      [r`<?xml version="1.0"?><feed>\x`, `<?xml version="1.0"?><feed>${TEXT}`],
      [r`\x</td>`, `${TEXT}</td>`],
      [r`\markdown {a}\x`, `<p>a</p>${TEXT}`],
      [r`List<String> \x`, `List<String> ${DATA.x}`],
      [r`Ada <ada@example.org> \x`, `Ada <ada@example.org> ${DATA.x}`],
    ],
    { filename: 'unknown.backslash' },
  );

  test('the option overrides the name', () => {
    expect(rendered(r`<p title=\x>`, DATA, { ...HTML, escape: 'none' })).toBe(`<p title=${DATA.x}>`);
    expect(rendered(r`\x`, DATA, { filename: 'a.txt.backslash', escape: 'html' })).toBe(TEXT);
  });

  test("an include's tags count, and it takes its includer's mode", () => {
    const files = { 'rule.backslash': '<hr>', 'v.txt.backslash': r`\x`, 'v.html.backslash': r`\x` };
    expect(rendered(r`\include "rule"\x`, DATA, inMemory(files))).toBe(`<hr>${TEXT}`);
    expect(rendered(r`\include "v.txt"`, DATA, inMemory(files, 'a.html.backslash'))).toBe(TEXT);
    expect(rendered(r`\include "v.html"`, DATA, inMemory(files, 'a.txt.backslash'))).toBe(DATA.x);
  });

  test.each(['html', 'none'])('commands see unescaped text with escape: %s', (mode) => {
    const source = r`\set v {<b>\a</b>}{\size \v} {\= \v "<b>&</b>"} {\contains \v "amp"}`;
    expect(rendered(source, { a: '&' }, { escape: mode })).toBe('8 true false');
  });
});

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

describe('scripts', () => {
  values(r`<script>f(\v)</script>`, [
    [1.5],
    [null],
    [{ a: [true, 'b'] }, '{"a":[true,"b"]}'],
    ['</script><!--', r`"\u003c/script\u003e\u003c!--"`],
    ['\u2028', r`"\u2028"`],
    [JSON.parse('{"__proto__":1}'), '{["__proto__"]:1}'],
  ]);
  values(r`<script>f('\v')</script>`, [['é b'], ['\\\n', r`\\\n`], [DATA.x, STRING]]);

  describe('code resumes after', () => {
    const pieces = [
      ...[`"'"`, `'\\''`, `// it's\n`, `/* " */`, `/['"]/.test(a);`, `/[/']/;`, 'a / b;', 'a++ / 2;', '(a) / 2;'],
      ...[
        `if (a) /'/.test(b);`,
        `return /'/;`,
        `a.return / 2;`,
        "`'`;",
        `\`\${\`'\`} \${{ a: '\`' }.a}\`;\n`,
        `<!-- '\n`,
      ],
      ...[`"</scripts>";`, `"<!--"; "-->";`, `"<!--<script></script>-->";`, `"<!--<script>"; "</script>";`],
    ];
    outputs(pieces.map((code) => [r`<script>\<<<${code}\>>>f(\x)`, `<script>${code}f(${JSON_VALUE})`]));
  });

  outputs([
    [r`<script>a = \missing</script>`, '<script>a = null</script>'],
    [r`<script>a = b-\v</script>`, '<script>a = b- -1</script>', { v: -1 }],
    [r`<script>a = {\k} / {\k}</script>`, '<script>a = 2 / 2</script>'],
    [r`<script>"</SCRIPT >\x`, `<script>"</SCRIPT >${TEXT}`],
    [r`<script>"</\v"</script>`, r`<script>"</\u0073\u0020"</script>`, { v: 's ' }],
    [r`<script>"<!\v"</script>`, r`<script>"<!\u002d\u002d"</script>`, { v: '--' }],
    [r`<script>"\v"</script>\x`, r`<script>"\u003c!--\u003cscript\u003e"</script>${TEXT}`, { v: '<!--<script>' }],
    [r`<script>"<!--"</script>\x`, `<script>"<!--"</script>${TEXT}`],
    [r`<script>"<!--<script>-->"</script>\x`, `<script>"<!--<script>-->"</script>${TEXT}`],
    [r`<script>"<!--<script>";"</script>"</script>\x`, `<script>"<!--<script>";"</script>"</script>${TEXT}`],
    [r`<script type="module">\x</script>`, `<script type="module">${JSON_VALUE}</script>`],
    [
      r`<script type="application/ld+json">["\x", \x]`,
      `<script type="application/ld+json">["${STRING}", ${JSON_VALUE}]`,
    ],
    [r`<script type=importmap>\v`, '<script type=importmap>{"__proto__":1}', { v: JSON.parse('{"__proto__":1}') }],
    [r`<script type="text/template"><a href="\js">\x`, `<script type="text/template"><a href="about:invalid">${TEXT}`],
    [r`<script type="x-shader">i<n; a="</script>\x`, `<script type="x-shader">i<n; a="</script>${TEXT}`],
    [r`<noscript>\s<!--</noscript><script>\x`, `<noscript>a b<!--</noscript><script>${JSON_VALUE}`],
    [r`<script type="\s">\x</script>`, `<script type="a b">${JSON_VALUE}</script>`],
    [r`<p onclick="f(\s, '\x')">`, `<p onclick="f(&quot;a b&quot;, '${STRING}')">`],
    [r`<p ONCLICK='f(\v)'>`, `<p ONCLICK='f(&quot;&#39;&quot;)'>`, { v: "'" }],
    [r`<p onclick="f(&quot;\x&quot;)">`, `<p onclick="f(&quot;${STRING}&quot;)">`],
    [r`<p onclick="f('&\v')">`, r`<p onclick="f('&\u0023\u0033\u0039')">`, { v: '#39' }],
  ]);
});

describe('styles', () => {
  values(r`<p style="a: \v">`, [
    ...[['#fff'], ['-1.5em'], ['rgb(1, 2, 3)'], ['Open Sans'], ['calc((100% - 2px) / 3)'], ['12px/1.5'], ['var(--a)']],
    [`"Open Sans", 'Noto', serif`, '&quot;Open Sans&quot;, &#39;Noto&#39;, serif'],
    ['red; b: c', r`red\3b  b: c`],
    ['url(/a)', r`url\28 /a\29 `],
    ['image-set("a" 1x)', r`image-set\28 \22 a\22  1x\29 `],
    ['rgb(1', r`rgb\28 1`],
    ['"a', r`\22 a`],
    ['a/*', r`a/\2a `],
    [DATA.x, STYLE],
  ]);
  values(r`<style>\v</style>`, [
    [`"Open Sans", serif`],
    ['}</style>', r`\7d \3c /style\3e `],
    ['@import a', r`\40 import a`],
  ]);
  values(r`<style>a: "\v"</style>`, [['"a"', r`\22 a\22 `]]);
  values(r`<style>a: url(\v)</style>`, [
    ['/a.png?b=1&c=2'],
    ['data:image/png;base64,AA'],
    [`a b)"'`, 'a%20b%29%22%27'],
    ['a&#41;', r`a\26 #41;`],
    ['javascript:go()', 'about:invalid'],
  ]);
  outputs([
    [r`<p style="a: url('\path?q=\x')">`, `<p style="a: url('/p?q=${QUERY}')">`],
    [r`<p style="a: url(\v)">`, '<p style="a: url(?a&amp;b)">', { v: '?a&b' }],
    [r`<p style="a: url(\a\b)">`, '<p style="a: url(javascript%3Aa)">', { a: 'java', b: 'script:a' }],
    [r`<style>@import "\js";</style>`, '<style>@import "about:invalid";</style>'],
    [r`<style>/* url( */ a: \s</style>\x`, `<style>/* url( */ a: a b</style>${TEXT}`],
  ]);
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

describe('trust', () => {
  outputs([
    [r`\set v "<hr>"\v`, '<hr>'],
    [r`\set v \<<<<hr>\>>>\v`, '<hr>'],
    [r`\set v {<hr>\n\lbrace}\v`, '<hr>\n{'],
    [r`\lit "<hr>"`, '<hr>'],
    [r`\missing | default "<hr>"`, '<hr>'],
    [r`\x | default "<hr>"`, TEXT],
    [r`\def card v {<p>\v</p>}\card \card {Hi <b>\x</b>}`, `<p><p>Hi <b>${TEXT}</b></p></p>`],
    [r`\set v {<a href="\js" id="\x" onclick="f(\k)">}\v`, `<a href="about:invalid" id="${ATTRIBUTE}" onclick="f(2)">`],
    [r`\+ "<hr>" \x`, `<hr>${TEXT}`],
    [r`\x | append "<hr>"`, `${TEXT}<hr>`],
    [r`\xs | join "<br>"`, 'a&lt;<br>b'],
    [r`\seq {"<hr>" "<br>"} | join \x`, `<hr>${TEXT}<br>`],
    [r`\xs | map {<i>\_</i>} | join ""`, '<i>a&lt;</i><i>b</i>'],
    [r`\x | replace "&" "<br>"`, `&lt;"<br>'&gt;`],
    [r`\replaceFirst "a" \x "<i>a a</i>"`, `<i>${TEXT} a</i>`],
    [r`\upcase "<b>a</b>"`, '<B>A</B>'],
    [r`\set v " <hr> "\v | trim`, '<hr>'],
    [r`\take \k "<i>"`, '&lt;i'],
    [r`\u 60`, '&lt;'],
  ]);

  describe('a stored text is markup only if it ends in element text', () => {
    outputs([
      [r`\set v "<a href='"\v\js'>`, `&lt;a href='javascript:go()'>`],
      [r`\set v {<script>\x}\v`, `&lt;script&gt;${TEXT}`],
      [r`\def m v {\v}\m {<a href='\js}'>`, `&lt;a href='javascript:go()'>`],
      [r`\+ "<" \v`, '&lt;img', { v: 'img' }],
      [r`\take 2 "<i>"`, '&lt;i'],
      [r`\replace "URL" \js "<a href='URL'>"`, `&lt;a href='javascript:go()'&gt;`],
      [r`\replace "A" \s "<script>A</script>"`, '&lt;script&gt;a b&lt;/script&gt;'],
    ]);
  });

  describe('outside element text', () => {
    outputs([
      [r`\set v {<b>"&amp;'\x}<p title="\v">`, `<p title="&lt;b&gt;&quot;&amp;&#39;${ATTRIBUTE}">`],
      [r`\set v {<b>&amp;\x</b>}<title>\v</title>`, `<title>&lt;b&gt;&amp;${TEXT}&lt;/b&gt;</title>`],
      [r`\set v {sms:\k?body=\s}<a href="\v">`, '<a href="sms:2?body=a%20b">'],
      [r`\set v "go()"<script>\v</script>`, '<script>"go()"</script>'],
      [r`\set v "a;"<p style="\v">`, r`<p style="a\3b ">`],
    ]);
    test('in a tag it is data', () => expect(failure(r`\set v {id="a"}<p \v>`, {}, HTML).code).toBe('bad-name'));
  });

  describe('a command never makes tags from data', () => {
    const ENCODED = '&lt;img src=a&gt;';
    const data = { v: ENCODED, tag: '<img src=a>', marked: safe(`<b>${ENCODED}</b>`) };
    outputs([
      [r`\v | unescape`, ENCODED, data],
      [r`\tag | escape | unescape`, ENCODED, data],
      [r`\tag | escape | safe | unescape`, ENCODED, data],
      [r`\lit {<b>\v</b>} | unescape`, `&lt;b&gt;${ENCODED}&lt;/b&gt;`, data],
      [r`\marked | unescape`, `&lt;b&gt;${ENCODED}&lt;/b&gt;`, data],
      [r`\marked | trim | unescape`, `&lt;b&gt;${ENCODED}&lt;/b&gt;`, data],
      [r`\set w {<hr>\marked}\w | unescape`, `&lt;hr&gt;&lt;b&gt;${ENCODED}&lt;/b&gt;`, data],
      [r`\marked | replace "&lt;" "<" | replace "&gt;" ">" | trim`, `&lt;b&gt;${ENCODED}&lt;/b&gt;`, data],
      [r`\tag | markdown | unescape`, `&lt;p&gt;${ENCODED}&lt;/p&gt;`, data],
      [r`\tag | json | trim`, `"${ENCODED}"`, data],
      [r`\+ \marked \tag | downcase`, `&lt;b&gt;&amp;lt;img src=a&amp;gt;&lt;/b&gt;${ENCODED}`, data],
      [r`\v | reverse`, '&lt;i&gt;', { v: safe('>i<') }],
      [r`\v | replace \quote ""`, '&lt;p id=a onclick=b&gt;', { v: safe('<p id="a onclick=b">'), quote: '"' }],
      [r`\marked | trim`, `<b>${ENCODED}</b>`, data],
      [r`\v | replace "<a " "<a rel='me' "`, `<a rel='me' id="a">`, { v: safe('<a id="a">') }],
    ]);
  });

  test.each([
    [r`\upcase {<b>\x</b>}`, ['markup-escaped']],
    [r`\set v {<b>\x</b>}\v | trim`, ['markup-escaped']],
    [r`\markdown {<b>\x</b>}`, ['markup-escaped']],
    [r`<b>\upcase \x</b>`, []],
    [r`\upcase {<b>a</b>}`, []],
    [r`\size {<b>\x</b>}`, []],
  ])('%s warns of %j', (source, codes) => {
    expect(compile(source, HTML).warnings.map(({ code }) => code)).toEqual(codes);
  });

  describe('nothing is escaped twice in its own place, and elsewhere it is data', () => {
    outputs([
      ...['escape', 'escapeOnce', 'escapeFull'].map((name) => [
        r`<p title="{\v | ${name}}">{\v | ${name}}`,
        '<p title="&lt;">&lt;',
        { v: '<' },
      ]),
      [r`<script>{\x | json}</script>`, `<script>${JSON_VALUE}</script>`],
      [r`<a href="/{\s | url}?q={\s | url}">`, '<a href="/a%20b?q=a%20b">'],
      [r`\set v {<b>\escape \x</b>}\v`, `<b>${ATTRIBUTE}</b>`],
      [r`<script>{\v | escape}</script>`, r`<script>"\u0026lt;"</script>`, { v: '<' }],
      [r`<p title="{\s | json}">{\x | json}`, r`<p title="&quot;a b&quot;">"&lt;\"&amp;'&gt;"`],
      [r`<script>"{\s | json}"</script>`, r`<script>"\u0022a b\u0022"</script>`],
      [r`<p title="\markdown \s">`, '<p title="&lt;p&gt;a b&lt;/p&gt;">'],
      [r`<a href="\escape \js">`, '<a href="about:invalid">'],
    ]);
  });

  describe('safe', () => {
    const places = [
      '@',
      '<p title="@">',
      '<a href="@">',
      '<a href="?@">',
      '<p @>',
      '<p style="@">',
      '<title>@',
      '<!--@-->',
    ];
    const rows = [...places, '<script>@', '<script>"@"', '<style>@', '<p onclick="@">'];
    outputs(rows.map((row) => [row.replace('@', r`\v`), row.replace('@', `a:${DATA.x}`), { v: safe(`a:${DATA.x}`) }]));
    outputs(
      [...rows, '<p id=@>', '<iframe srcdoc="@">', '<script>`@`', '<script>/*@*/'].map((row) => [
        row.replace('@', r`{\x | safe}`),
        row.replace('@', DATA.x),
      ]),
    );

    test('JSON cannot forge the mark', () => {
      const v = JSON.parse(JSON.stringify(safe('<hr>')));
      expect(rendered(r`\v`, { v }, HTML)).not.toContain('<');
    });
  });

  describe.each(['html', 'none'])('markdown with escape: %s', (mode) => {
    const v = '<kbd>a</kbd> [b](sms:1)';
    const passed = '<p><kbd>a</kbd> <a href="sms:1">b</a></p>';
    const checked = '<p>&lt;kbd&gt;a&lt;/kbd&gt; <a href="about:invalid">b</a></p>';
    outputs(
      [
        [r`\markdown {${v}}`, passed],
        [r`\set w "${v}"\markdown \w`, passed],
        [r`\markdown \v html: true`, passed, { v }],
        [r`\v | safe | markdown`, passed, { v }],
        [r`\markdown \v`, checked, { v }],
        [r`\markdown {<kbd>\v</kbd> [b](sms:1)}`, checked, { v: 'a' }],
        [r`\markdown \v`, '<p><a href="about:invalid">a</a></p>', { v: '[a](java&#115;cript&colon;go)' }],
        [r`\markdown \v`, '<p><img src="about:invalid" alt="a"></p>', { v: '![a](data:text/html,b)' }],
      ],
      { escape: mode },
    );
  });
});
