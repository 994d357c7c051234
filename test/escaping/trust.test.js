import { compile, safe } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { failure, rendered } from '../support/variants.js';
import { ATTRIBUTE, DATA, HTML, JSON_VALUE, outputs, r, TEXT } from './cases.js';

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
