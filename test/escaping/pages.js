// Generates templates whose values are `v0`, `v1`, …, and data that tries to leave its place.
import fc from 'fast-check';

const r = String.raw;

export const VALUE_COUNT = 4;
export const HTML = { filename: 'page.html.backslash' };

/** A list that is parted by ¦ or by lines. */
const listOf = (text) => text.trim().split(/¦|\n */);

const AWKWARD = [
  ...'<>"\'`&\\/=-!?#%:;,(){}[]*$@ \t\n\r\f\0\u2028\u00a0\ud800é😀',
  ...listOf(`
    </script>¦</SCRIPT ¦<script>¦<!--¦<!--<script>¦-->¦--!>¦--¦]]>¦]]¦<![CDATA[
    </style>¦</title>¦</textarea>¦</svg>¦</noscript>¦<img src=a onerror=leak()>¦" onclick="leak()
    ');leak();('¦");leak();("¦\${leak()}¦*/¦/*¦//¦\\u0022¦%27¦&quot;¦&#39;¦#39;¦quot;
    javascript:leak()¦java¦script¦script:¦colon;¦data:text/html,a¦https://a.test/¦a¦1
    ; top: 0¦} p { top: 0¦url(¦url(/leak)`),
];

export const awkwardText = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 4 }).map((pieces) => pieces.join(''));

export const awkwardValues = fc.array(awkwardText, { minLength: VALUE_COUNT, maxLength: VALUE_COUNT });

export const HARMLESS = Array.from({ length: VALUE_COUNT }, (_, index) => `qz${index}zq`);

export const dataOf = (values) => ({
  ...Object.fromEntries(values.map((value, index) => [`v${index}`, value])),
  on: true,
  once: [1],
  twice: [1, 2],
});

const PRELUDE = r`\def same v {\v}\def boxed v {<div>\v</div>}`;

/** Ways for a value to reach its place unchanged. */
const ROUTES = [
  r`{@}`,
  r`{\same @}`,
  r`{\if on {@} \else {a}}`,
  r`{\for \in i once {@}}`,
  r`{\set kept @\kept}`,
  r`{\set kept {@\missing}\kept}`,
  r`{@ | default "a"}`,
  r`{\seq {@} | join "<br>"}`,
];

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
];

const NESTINGS = [
  '<div>@</div>',
  r`\if on {@} \else {<hr>}`,
  r`\for \in i twice {@}`,
  r`\boxed {@}`,
  r`{\set group {@<hr>}\group}`,
  r`{\twice | map {@<hr>} | join "<br>"}`,
  r`{\+ "<hr>" {@<hr>}}`,
];

const index = fc.nat(VALUE_COUNT - 1);
const fill = (pattern, text) => pattern.replaceAll('@', () => text);

const placed = fc
  .tuple(fc.constantFrom(...PLACES), fc.constantFrom(...ROUTES), index, index)
  .map(([place, route, first, second]) => {
    const isReported = /[[(]#,/.test(place);
    let count = 0;
    const value = () => fill(route, r`\v${isReported || count++ === 0 ? first : second}`);
    return place.replace(/(?<=[[(])#/g, first).replaceAll('@', value);
  });

const { content } = fc.letrec((tie) => ({
  content: fc.array(tie('item'), { minLength: 1, maxLength: 4 }).map((items) => items.join('\n')),
  item: fc.oneof(
    { maxDepth: 3 },
    placed,
    fc.tuple(fc.constantFrom(...NESTINGS), tie('content')).map(([nesting, inner]) => `{${fill(nesting, inner)}}`),
  ),
}));

/** A well-formed page, which must compile. */
export const page = content.map((body) => `${PRELUDE}<!DOCTYPE html><body>${body}`);

const ELEMENTS = listOf('script¦style¦svg¦title¦textarea¦noscript¦xmp¦iframe¦math¦foreignObject');
const SCRAPS = [
  ...'<>"\'= \n-!&/?:;a()`*',
  ...ELEMENTS.flatMap((name) => [`<${name}>`, `</${name}>`]),
  ...listOf(r`
    </¦/>¦--¦]]¦">¦<p ¦<p title="¦<p title='¦<a href="¦<a href="java¦<p onclick="¦<p style="¦<img srcset="
    <script>¦<script>f("¦")</script>¦<script¦</script¦<script type="text/html">¦<!--¦-->¦<!--[if a]>¦<![CDATA[
    url(¦&quot;¦&#¦//¦/*¦*/¦\\¦$\lbrace ¦{\rbrace}¦return¦if (a)¦<?¦<!`),
];

const scrap = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...SCRAPS) },
  { weight: 1, arbitrary: index.map((number) => r`{\v${number}}`) },
);
const scraps = fc.array(scrap, { maxLength: 4 }).map((pieces) => pieces.join(''));
const statement = fc.oneof(
  { weight: 6, arbitrary: scraps },
  fc
    .tuple(fc.constantFrom(r`{\if on {@}}`, r`{\if off {@}}`, r`{\for twice {@}}`, r`{\same {@}}`), scraps)
    .map(([form, body]) => fill(form, body)),
);

/** Scraps of HTML in any order, which may be refused. */
export const jumble = fc
  .array(statement, { minLength: 2, maxLength: 6 })
  .map((statements) => `${PRELUDE}<!DOCTYPE html><body>${statements.join('')}`);
