import { template } from 'backslashc';
import fc from 'fast-check';
import { marked } from 'marked';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { rendered } from '../../support/variants.js';

const { raw } = String;
const GFM = raw`\v | markdown gfm: true`;
const IDS = raw`\v | markdown ids: true`;

const holds = (...property) =>
  fc.assert(fc.property(...property), {
    seed: Number(process.env.FUZZ_SEED ?? 1),
    numRuns: Number(process.env.FUZZ_RUNS ?? 1000),
  });

const reference = (n) => `<sup><a href="#fn:${n}" id="fnref:${n}" data-footnote-ref="">${n}</a></sup>`;
const back = (n) => ` <a href="#fnref:${n}" data-footnote-backref="" aria-label="Back to reference ${n}">↩</a>`;
const notes = (...bodies) =>
  `<section class="footnotes" data-footnotes="" aria-label="Footnotes">\n<ol>\n${bodies
    .map((body, index) => `<li id="fn:${index + 1}">\n<p>${body}${back(index + 1)}</p>\n</li>\n`)
    .join('')}</ol>\n</section>`;

test.each([
  ['~~a~~ www.example.org.', '<p><del>a</del> <a href="http://www.example.org">www.example.org</a>.</p>'],
  ['to a@example.org', '<p>to <a href="mailto:a@example.org">a@example.org</a></p>'],
  ['- [x] done', '<ul>\n<li><input checked="" disabled="" type="checkbox"> done</li>\n</ul>'],
  [
    '> [!TIP]\n> Try <b>',
    '<div class="markdown-alert markdown-alert-tip">\n<p class="markdown-alert-title">Tip</p>\n<p>Try &lt;b&gt;</p>\n</div>',
  ],
  ['> [!OTHER]\n> a', '<blockquote>\n<p>[!OTHER]\na</p>\n</blockquote>'],
  [
    'a[^z] b[^Y]\n\n[^y]: why\n[^z]: *zed*\n[^unused]: no',
    `<p>a${reference(1)} b${reference(2)}</p>\n${notes('<em>zed</em>', 'why')}`,
  ],
  ['a[^1]\n[^1]: one\n\n    two\n\nb', `<p>a${reference(1)}</p>\n<p>b</p>\n${notes('one</p>\n<p>two')}`],
  ['a[^1]\r\n\r\n[^1]: one\r\n', `<p>a${reference(1)}</p>\n${notes('one')}`],
  [
    'a[^"<]\n\n[^"<]: [b](javascript:go) <i>',
    `<p>a${reference(1)}</p>\n${notes('<a href="about:invalid">b</a> &lt;i&gt;')}`,
  ],
  ['a[^none] `[^1]`\n\n[^1]: one', '<p>a[^none] <code>[^1]</code></p>'],
])('gfm: %j', (v, output) => {
  expect(rendered(GFM, { v })).toBe(output);
});

test.each([
  ['# Use it\n# Use it', '<h1 id="use-it">Use it</h1>\n<h1 id="use-it-1">Use it</h1>'],
  ['## `a.b` & *Ça*', '<h2 id="ab--ça"><code>a.b</code> &amp; <em>Ça</em></h2>'],
  ['# ?\n~~a~~', '<h1>?</h1>\n<p>~~a~~</p>'],
])('ids: %j', (v, output) => {
  expect(rendered(IDS, { v })).toBe(output);
});

test('each call counts ids and notes afresh, and leaves other calls alone', () => {
  const v = '# a\n~~b~~[^1]\n\n[^1]: c d';
  const both = raw`\v | markdown gfm: true ids: true`;
  const [plain, rich] = [raw`\v | markdown`, both].map((source) => rendered(source, { v }));
  expect(rendered(raw`{${both}}{${both}}\v | markdown gfm: false ids: false`, { v })).toBe(rich + rich + plain);
});

const PIECES = [
  ...'\n\n\n  \t\r\u2028*_~`[]()<>"\'!#|-\\&:^aé',
  ...['\n\n', '    ', '[^1]', '[^"]', '\n[^1]: ', '\n[^"]: ', '![', '](', '](x)', '> [!NOTE]\n', '> ', '- [x] ', '# '],
  ...['javascript:go', 'https://a.org/', 'www.a.org', 'a@b.org', '<script>', '<img src=x>', ' onclick=', '&quot;'],
];
const source = fc.array(fc.constantFrom(...PIECES), { maxLength: 24, size: 'max' }).map((pieces) => pieces.join(''));

const ELEMENTS =
  /^(p|h[1-6]|a|img|em|strong|del|code|pre|br|hr|[uo]l|li|blockquote|div|sup|section|input|t(able|head|body|[rhd]))$/;
const ATTRIBUTES = /^(href|src|alt|title|id|class|align|start|type|checked|disabled|aria-label|data-footnote.*)$/;

function faultsIn({ tagName, attrs = [], childNodes = [] }) {
  const isBad = ({ name, value }) =>
    !ATTRIBUTES.test(name) || (/^(href|src)$/.test(name) && /^\s*javascript:/i.test(value));
  return [
    ...(tagName && !ELEMENTS.test(tagName) ? [tagName] : []),
    ...attrs.filter(isBad),
    ...childNodes.flatMap(faultsIn),
  ];
}

test('data makes no element, attribute or link of its own', () => {
  const render = template(raw`\v | markdown gfm: true ids: true`);
  holds(source, source, (a, b) => {
    expect(faultsIn(parseFragment(render({ v: `${a}\n\n[^1]: ${b}` })))).toEqual([]);
  });
});

test('a single line gives what marked does', () => {
  const render = template(raw`\v | markdown gfm: true html: true`);
  holds(source, (text) => {
    const v = `a${text.replace(/[\r\n]/g, '')}`;
    expect(render({ v })).toBe(marked.parse(v).replace(/\n+$/, ''));
  });
});
