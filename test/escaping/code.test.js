import { template } from 'backslashc';
import { parseFragment } from 'parse5';
import { describe, expect, test } from 'vitest';
import { failure } from '../support/variants.js';
import { DATA, JSON_VALUE, MODERN, outputs, QUERY, r, STRING, STYLE, TEXT, values } from './cases.js';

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

describe('a value fits the tokens beside it', () => {
  const VALUES = [3, -1.5, 'a', null, true, [1], { a: 1 }];
  const outcome = (code, v) => {
    try {
      return new Function('v', `let r; ${code}; return r`)(v);
    } catch (error) {
      return error instanceof SyntaxError ? code : error.name;
    }
  };

  test.each([
    ...['r = typeof@', 'return@', 'r = @.toString()', 'r = @ .length', 'r = @?.a', 'r = @ ** 2', 'r = 1-@', 'r = -@.a'],
    ...[
      'r = (() => @)()',
      'r = [1].map(x=>@.a)',
      'r = @instanceof Array',
      'r = @in [1]',
      '@.toString()',
      'if (1) @["a"]',
    ],
    ...['r = 1\n@.toString()', 'switch (3) { case@: r = 1 }', 'r = 1 // a\n@.toString()'],
  ])('%j', (code) => {
    const source = code.replace('@', r`{\v}`);
    const [inScript, inHandler] = [`<script>${source}</script>`, `<p onclick='${source}'>`].map((html) =>
      template(html, MODERN),
    );
    for (const v of VALUES) {
      const expected = outcome(code.replace('@', ' v '), v);
      const [script, paragraph] = parseFragment(inScript({ v }) + inHandler({ v })).childNodes;
      expect(outcome(script.childNodes[0].value)).toEqual(expected);
      expect(outcome(paragraph.attrs[0].value)).toEqual(expected);
    }
  });

  outputs([
    [
      r`<script>row{\k}.hidden = {\k}.{\k} + {\k}.5 + {\k}e3</script>`,
      '<script>row2.hidden = 2.2 + 2.5 + 2e3</script>',
    ],
    [r`<script>a = {\xs}.length + {\s}.length</script>`, r`<script>a = ["a\u003c","b"].length + "a b".length</script>`],
  ]);

  test("in the modern edition a value cannot be a property's name", () => {
    expect(failure(r`<p x-model="form.\s">`, DATA, MODERN).hint).toContain(r`object[\s]`);
  });
});
