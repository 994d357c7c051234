import { template } from 'backslashc';
import { safe } from 'backslashc/runtime';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cyclic, fails, gives, holds, html, render } from './cases.js';

describe('formats', () => {
  gives([
    [
      '\\v | json',
      { v: [10n ** 20n, Number.NaN, new Date(0), new Set(), () => {}] },
      '[100000000000000000000,null,"1970-01-01T00:00:00.000Z",[],null]',
    ],
    ['\\v | csv', { v: [null, undefined, '@a', '-1,5', 'a\nb', -1] }, `,,'@a,"'-1,5","a\nb",-1`],
    ['\\v | shell', { v: '' }, "''"],
    ['\\v | url', { v: "\ud800'" }, '%EF%BF%BD%27'],
    ['\\v | escapeOnce', { v: '&frac12; &#; &a b;' }, '&frac12; &amp;#; &amp;a b;'],
    ['\\v | escapeFull', { v: '_fj\n\x80😀' }, '_fj&NewLine;&#128;&#128512;'],
    ['\\darken 100 \\c', { c: '#FF8800' }, '#000000'],
    ['\\lighten -10 \\c', { c: '#3366cc' }, '#2952a3'],
    ['\\darken 10 \\c', { c: 'rgba(255,255,255,.50)' }, 'rgba(230, 230, 230, .50)'],
    ['\\lighten 60 \\c', { c: 'hsl(10.25, 5%, 50%)' }, 'hsl(10.3, 5.0%, 100.0%)'],
  ]);
  fails([
    ['\\v | json', { v: cyclic }, 'cyclic-data'],
    ['\\v | json indent: -1', { v: 1 }, 'out-of-range'],
    ['\\v | shell', { v: 'a\0' }, 'bad-value'],
    ['\\darken 1 \\c', { c: 'rgb(256, 0, 0)' }, 'bad-colour'],
    ['\\darken 1 \\c', { c: 'rgba(1, 2, 3)' }, 'bad-colour'],
    ['\\darken 1 \\c', { c: 'hsl(1.2.3, 4%, 5%)' }, 'bad-colour'],
  ]);

  test('json lays data out as JSON.stringify does', () => {
    const json = template('\\v | json indent: \\indent');
    const plain = fc.jsonValue().filter((v) => !/\de[+-]/.test(JSON.stringify(v)));
    holds(plain, fc.nat(4), (v, indent) => json({ v, indent }) === JSON.stringify(v, null, indent));
  });

  test.each(['escape', 'escapeFull'])('unescape undoes %s', (command) => {
    const roundTrip = template(`\\s | ${command} | unescape`);
    holds(fc.string({ unit: 'grapheme' }), (s) => roundTrip({ s }) === s);
  });
});

describe('markdown', () => {
  const link = (href) => `<p><a href="${href}">a</a></p>`;
  test.each([
    ['\ufeff# Title', '<h1>Title</h1>'],
    ['<script>\n<b>', '<p>&lt;script&gt;\n&lt;b&gt;</p>'],
    ['a <code><img src=x>', '<p>a &lt;code&gt;&lt;img src=x&gt;</p>'],
    ['![a"<b>](x)', '<p><img src="x" alt="a&quot;&lt;b&gt;"></p>'],
    ['![a](cid:logo)', '<p><img src="cid:logo" alt="a"></p>'],
    ['[a](cid:logo)', link('about:invalid')],
    ['[a](java&#115;cript:go)', link('about:invalid')],
    ['[a](javascript&colon;go)', link('about:invalid')],
    ['[a]\n\n[a]: vbscript:go', link('about:invalid')],
    ['[a](/find?x=1&y=2)', link('/find?x=1&amp;y=2')],
    ['<javascript:go>', '<p><a href="about:invalid">javascript:go</a></p>'],
    ['- [x] ~~a~~ www.example.org', '<ul>\n<li>[x] ~~a~~ www.example.org</li>\n</ul>'],
  ])('data %j', (s, output) => {
    expect(render('\\markdown \\s', { s })).toBe(output);
  });

  test('has tables', () => {
    expect(render('\\markdown \\s', { s: 'a|b\n-|-:\n1|2' })).toContain('<td align="right">2</td>');
  });

  gives([
    ['\\markdown "<b>a</b>"', {}, '<p><b>a</b></p>'],
    ['\\markdown \\s', { s: safe('[a](sms:1)') }, link('sms:1')],
    ['\\markdown {<b>\\s</b>}', { s: 'a' }, '<p>&lt;b&gt;a&lt;/b&gt;</p>'],
    ['\\markdown {\\lit "<b>" | url | replace "%3C" "<" | replace "%3E" ">"} html: true', {}, '<b>'],
  ]);
});

describe('trust', () => {
  gives(
    [
      ['\\s | append "<br>"', { s: '<' }, '&lt;<br>'],
      ['\\xs | join \\s', { xs: ['<', safe('<hr>')], s: '&' }, '&lt;&amp;<hr>'],
      ['\\xs | append "<hr>" | reverse | distinct | sort | join ""', { xs: ['<a>'] }, '&lt;a&gt;<hr>'],
      ['\\replaceFirst "@" \\s "<b>@@</b>"', { s: '<' }, '<b>&lt;@</b>'],
      ['\\s | ifEmpty "<i>none</i>"', { s: '' }, '<i>none</i>'],
      ['\\string {<b>\\s</b>}', { s: '<' }, '<b>&lt;</b>'],
      ['\\s | unescape', { s: '&lt;b&gt;' }, '&lt;b&gt;'],
      ['\\s | json', { s: '<' }, '"&lt;"'],
      ['\\s | escape | upcase', { s: '<' }, '&amp;LT;'],
    ],
    html,
  );
});
