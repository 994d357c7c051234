// Generates templates whose values are `v0`, `v1`, …, in either edition or in both.
import fc from 'fast-check';
import { inMemory } from '../support/variants.js';
import { listOf, VALUE_COUNT } from './awkward.js';

const r = String.raw;

const OTHER = { classic: 'modern', modern: 'classic' };

/** The macros of both editions, which a page of either calls. */
const MACROS = {
  '_classic.backslash': [r`\use classic`, r`\def same v {\v}\def boxed v {<div>\v</div>}`].join('\n'),
  '_modern.backslash': [
    r`\use modern`,
    r`\def kept v {`,
    r`\set k v`,
    r`\k`,
    '}',
    r`\def framed v {<div>\v</div>}`,
  ].join('\n'),
};
const PRELUDE = r`{\include "_classic"}{\include "_modern"}<!DOCTYPE html><body>`;

const SHARED_ROUTES = [r`{@}`, r`{\same @}`, r`{\kept @}`, r`{@ | default "a"}`, r`{\seq {@} | join "<br>"}`];

/** Ways for a value to reach its place unchanged. */
const ROUTES = {
  classic: [
    ...SHARED_ROUTES,
    r`{\if on {@} \else {a}}`,
    r`{\for \in i once {@}}`,
    r`{\set held @\held}`,
    r`{\set held {@\missing}\held}`,
  ],
  modern: [
    ...SHARED_ROUTES,
    r`\if on {@} \else {a}`,
    r`\for i in once {@}`,
    r`\for i in twice {{@}\break}`,
    r`\match 1 \case 1 {@} \else {a}`,
  ],
};

/** Each `@` is a value. A script reports the value with its number, `#`, to `got`. */
const PLACES = [
  ...['@', '<span>a @ b</span>', '<textarea> @</textarea>', '<title>@</title>', '<!-- @-->', '<!--@@>-->'],
  ...['<span title="@" lang=\'@ @\'></span>', r`<input\if on { checked} value="@">`, '<noscript>@</noscript>'],
  ...['@', '@@', '/a/@', '?q=@&amp;r=@', '@#@', 'java@', '@:a', r`\if off {/}@`].map((url) => `<a href="${url}"></a>`),
  ...['<img src="@">', '<img srcset="@ 1x, /a?q=@ 2x">', "<form action='@'></form>"],
  ...['got(#, @)', 'got(#, "@")', "got(#, '@')", '/["]/; got(#, @) // \'', '`"`; got(#, "<@".slice(1))'].flatMap(
    (code) => [
      `<script>${code}</script>`,
      `<svg><script>${code.replace('<@".slice(1)', '@"')}</script></svg>`,
      `<button onclick="${code.replaceAll('"', '&quot;')}"></button>`,
    ],
  ),
  '<script>"<!--<script>"; got(#, "@"); "</script>"; got(#, @)</script>',
  '<script type="application/json">[#, @, "@"]</script>',
  '<script type="text/template"><p title="@">@</p></script>',
  ...['--a: @', '--a: @ @', "--a: '@'", '--a: url(@)', "--a: url('/a?b=@')"].flatMap((declaration) => [
    `<span style="${declaration}; left: 0"></span>`,
    r`<style>p \lbrace ${declaration}; left: 0 \rbrace</style>`,
  ]),
  '<svg><title>@</title><text x="@"><![CDATA[@]]></text><a xlink:href="@"></a></svg>',
  '<!--[if mso]><p title="@">@</p><![endif]-->',
  ...['<a hx-get="@?q=@"></a>', '<meta content="9999;url=@" http-equiv="refresh">', '<svg><g><p title="@"></p>'],
  ...['<script>got(#, @.concat(""))</script>', '<!--[if mso]><script>"@>"</script><style>@></style><![endif]-->'],
];

const EDITION_PLACES = {
  classic: PLACES,
  modern: [
    ...PLACES,
    ...[`<p x-init="got(#, '@')" v-if="got(#, @)"></p>`, `<p hx-vals='[#, @, "@"]'></p>`],
    r`<input checked="\on" disabled="\twice | isEmpty" value="@">`,
  ],
};

const SHARED_NESTINGS = [
  '<div>@</div>',
  r`{\boxed {@<hr>}}`,
  r`{\framed {@<hr>}}`,
  r`{\twice | map {@<hr>} | join "<br>"}`,
];

/** `file` puts its content in a file of the other edition. */
const NESTINGS = {
  classic: [
    ...SHARED_NESTINGS,
    'file',
    r`{\if on {@} \else {<hr>}}`,
    r`{\for \in i twice {@}}`,
    r`{\set group {@<hr>}\group}`,
    r`{\+ "<hr>" {@<hr>}}`,
  ],
  modern: [
    ...SHARED_NESTINGS,
    'file',
    r`\if on {@} \else {<hr>}`,
    r`\for i in twice {@\if i == 1 {\continue}<hr>}`,
    '\n\\set group {@<hr>}\n{\\group}',
  ],
};

const index = fc.nat(VALUE_COUNT - 1);
const fill = (pattern, text) => pattern.replaceAll('@', () => text);
/** The edition is not known when a choice is made, so it is a number. */
const choice = fc.noBias(fc.nat(9999));
const pick = (list, number) => list[number % list.length];

function placed({ place: number, route, first, second }, edition) {
  const place = pick(EDITION_PLACES[edition], number);
  const isReported = /[[(]#,/.test(place);
  let count = 0;
  const value = () => fill(pick(ROUTES[edition], route), r`\v${isReported || count++ === 0 ? first : second}`);
  return place.replace(/(?<=[[(])#/g, first).replaceAll('@', value);
}

const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('item'), { minLength: 1, maxLength: 4 }),
  item: fc.oneof(
    { maxDepth: 3 },
    fc.record({ place: choice, route: choice, first: index, second: index }),
    fc.record({ nesting: choice, inner: tie('content') }),
  ),
}));

function written(items, edition, files) {
  const write = (item) => {
    if (!item.inner) return placed(item, edition);
    const nesting = pick(NESTINGS[edition], item.nesting);
    if (nesting !== 'file') return fill(nesting, written(item.inner, edition, files));
    const text = written(item.inner, OTHER[edition], files);
    const name = `_part${Object.keys(files).length}`;
    files[`${name}.backslash`] = `\\use ${OTHER[edition]}\n${text}`;
    return r`{\include "${name}"}`;
  };
  return items.map(write).join('\n');
}

const edition = fc.constantFrom('classic', 'modern');

/** A template's source, and the options that compile it. */
const pageOf = (body, edition, files) => ({
  source: PRELUDE + body,
  files,
  options: { ...inMemory({ ...MACROS, ...files }, 'page.html.backslash'), edition },
});

/** A well-formed page of so many parts, which must compile. */
export const pageWith = (parts) =>
  fc.tuple(fc.array(content, { minLength: parts, maxLength: parts }), edition).map(([contents, edition]) => {
    const files = {};
    return pageOf(written(contents.flat(), edition, files), edition, files);
  });

const ELEMENTS = listOf('script¦style¦svg¦title¦textarea¦noscript¦xmp¦iframe¦math¦foreignObject¦desc¦mi¦p¦a¦div');
const SCRAPS = [
  ...'<>"\'= \n-!&/?:;a()`*',
  ...ELEMENTS.flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...listOf(r`
    </¦/>¦--¦]]¦">¦<p ¦<p title="¦<p title='¦<a href="¦<a href="java¦<p onclick="¦<p style="¦<img srcset="
    <script>¦<script>f("¦")</script>¦<script¦</script¦<script type="text/html">¦<!--¦-->¦<!--[if a]>¦<![CDATA[
    url(¦&quot;¦&#¦//¦/*¦*/¦\\¦${'$'}{\lbrace}¦{\rbrace}¦return¦if (a)¦<?¦<!¦typeof¦=>¦.a¦<p x-init="¦<p hx-get="`),
];

const scrap = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...SCRAPS) },
  { weight: 1, arbitrary: index.map((number) => r`{\v${number}}`) },
);
const scraps = fc.array(scrap, { maxLength: 4 }).map((pieces) => pieces.join(''));

const FORMS = {
  classic: ['@', r`{\if on {@}}`, r`{\if off {@}}`, r`{\for twice {@}}`, r`{\same {@}}`],
  modern: [
    '@',
    r`\if on {@}`,
    r`\if off {@}`,
    r`\for i in twice {@}`,
    r`{\same {@}}`,
    r`\for i in twice {@\if on {\break}@}`,
  ],
};
const statement = fc.tuple(fc.oneof({ weight: 5, arbitrary: fc.constant(0) }, choice), scraps);

/** Scraps of HTML in any order, which may be refused. */
export const jumble = fc
  .tuple(fc.array(statement, { minLength: 2, maxLength: 6 }), edition)
  .map(([statements, edition]) =>
    pageOf(statements.map(([form, body]) => fill(pick(FORMS[edition], form), body)).join(''), edition, {}),
  );
