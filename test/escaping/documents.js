// Generates JSON, YAML and CSV templates whose values are `v0`, `v1`, …, each with what a parser must make of its output.
import fc from 'fast-check';
import { listOf, VALUE_COUNT } from './awkward.js';

const r = String.raw;

const AWKWARD = [
  ...'"\'\\/=-+?#%:;,{}[]*&!|>@~ \t\n\r\0\x85\u2028\ufeffé😀',
  ...listOf('no¦null¦1.10¦0x1f¦2026-01-02¦<<¦---¦...¦a¦b¦a b¦a: b¦ #¦- ¦\\n¦""'),
  ...['\n  ', '\nadmin: true', '\n- a', '\n---\n', '\r\n', ': '],
];
const awkward = fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((pieces) => pieces.join(''));
const text = fc.oneof(awkward, awkward, fc.constantFrom('tea', 'green tea', '7'));
export const awkwardData = fc.array(text, { minLength: VALUE_COUNT, maxLength: VALUE_COUNT });

const PRELUDE = `${r`\def same v {\v}`}\n`;
const ROUTES = [r`{@}`, r`{@}`, r`{\same @}`, r`\if on {@} \else {a}`, r`{@ | default "a"}`];

/** A value on its way to a place: `at` is its text in the template, and `of` picks it from the data. */
const slot = fc.tuple(fc.nat(VALUE_COUNT - 1), fc.constantFrom(...ROUTES)).map(([index, route]) => ({
  at: route.replace('@', r`\v${index}`),
  name: `v${index}`,
  of: (values) => values[index],
}));

/** Each form is a function of two slots that gives a text, what it means for two values, and when it may be refused. */
const leafOf = (forms) =>
  fc.tuple(fc.constantFrom(...forms), slot, slot).map(([form, a, b]) => {
    const [source, meaning, mayFail] = form(a, b);
    const given = (use) => (values) => use?.(a.of(values), b.of(values));
    return { source, expected: given(meaning), mayFail: given(mayFail) };
  });

const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const listed = (items) => (values) => items.map(({ expected }) => expected(values));
const keyed = (items) => (values) => Object.fromEntries(items.map(({ expected }, i) => [`k${i}`, expected(values)]));
const anyFails = (items) => (values) => items.some(({ mayFail }) => mayFail?.(values));
const documentOf = (format) => (node) => ({ ...node, format, source: PRELUDE + node.source });

const JSON_FORMS = [
  (a) => [a.at, (x) => x],
  (a, b) => [`"${a.at} \\\\\\\\ ${b.at}"`, (x, y) => `${x} \\ ${y}`],
  (a, b) => [`{ ${a.at}: ${b.at} }`, (x, y) => ({ [x]: y })],
  (a, b) => [r`{\seq {${a.name} ${b.name}} | json indent: 2 | indent 2}`, (x, y) => [x, y]],
  (a) => [r`[\for i in twice {${a.at}\if not forloop.last {,}}]`, (x) => [x, x]],
  (a, b) => [
    r`[{\twice | map {["${a.at}", ${b.at}]} | join ","}]`,
    (x, y) => [
      [x, y],
      [x, y],
    ],
  ],
  (a) => [r`{\twice | map {{"k": ${a.at}}}}`, (x) => [{ k: x }, { k: x }]],
  (a, b) => [r`{ {\twice | map {"${a.at}": ${b.at}} | join ","} }`, (x, y) => ({ [x]: y })],
  (a, b) => [r`{\same {${a.at} ${b.at}!}}`, (x, y) => `${x} ${y}!`],
];

export const jsonDocument = fc
  .letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 2 },
      leafOf(JSON_FORMS),
      some(tie('node')).map((items) => ({
        source: `[${items.map(({ source }) => source).join(', ')}]`,
        expected: listed(items),
      })),
      some(tie('node')).map((items) => ({
        source: `{ ${items.map(({ source }, i) => `"k${i}": ${source}`).join(',\n')} }`,
        expected: keyed(items),
      })),
    ),
  }))
  .node.map(documentOf('json'));

const isAwkward = (...values) => values.some((value) => !/^\w[\w ]*$/.test(value));
const isUnprintable = (...values) => /[\0\x85\u2028\ufeff]/.test(values.join());
const withLineFeeds = (value) => value.replace(/\r\n?/g, '\n');
const trimmed = (value) => value.replace(/^[ \t]+|[ \t]+$/g, '');

/** What follows a key's colon or a dash. Its later lines are indented when it is put there. */
const YAML_FORMS = [
  (a) => [` ${a.at}`, (x) => x],
  (a) => [`\n${a.at}`, (x) => x],
  (a) => [` \\if off {a/}{\\${a.name}}\\if off {-a}`, (x) => x],
  (a) => [`\n${r`\lit \{}`}\nk: ${a.at}\n${r`\{} | yaml | indent §`}`, (x) => ({ k: x })],
  (a, b) => [` ${a.at} # ${b.at}`, (x) => x, (_, y) => isAwkward(y)],
  (a, b) => [` "${a.at}: ${b.at}"`, (x, y) => `${x}: ${y}`],
  (a, b) => [` '${a.at}: ${b.at}'`, (x, y) => `${x}: ${y}`],
  (a, b) => [` ${a.at}${b.at}z!`, (x, y) => trimmed(`${x}${y}z!`), isAwkward],
  (a, b) => [` app:${a.at} ${b.at}`, (x, y) => trimmed(`app:${x} ${y}`), isAwkward],
  (a) => [` [z${a.at}, 1]`, (x) => [trimmed(`z${x}`), 1], isAwkward],
  (a, b) => [`\nz${a.at}: ${b.at}`, (x, y) => ({ [trimmed(`z${x}`)]: y }), isAwkward],
  (a, b) => [` [${a.at}, { k: ${b.at} }]`, (x, y) => [x, { k: y }]],
  (a) => [r` [\for i in twice {${a.at}\if not forloop.last {, }}]`, (x) => [x, x]],
  (a) => [`\n\\for i in twice {\n- ${a.at}\n}`, (x) => [x, x]],
  (a, b) => [
    ` |-\n${a.at}.\n  ${b.at}.`,
    (x, y) => withLineFeeds(`${x}.\n  `) + withLineFeeds(`${y}.`).replace(/\n(?!\n)/g, '\n  '),
    isUnprintable,
  ],
  (a) => [` |\n\\for i in twice {\n${a.at}.\n}`, (x) => withLineFeeds(`${x}.\n`).repeat(2), isUnprintable],
  (a, b) => [r` \{a: ${a.name}, b: \seq {${b.name}}}`, (x, y) => ({ a: x, b: [y] })],
  (a, b) => [`\n${r`\{a: ${a.name}, b: \seq {${b.name}}} | yaml | indent §`}`, (x, y) => ({ a: x, b: [y] })],
  (a, b) => [
    `\n${r`\same {a: ${a.at}¶b: "${b.at}"¶c: z${a.at}} | indent §`}`,
    (x, y) => ({ a: x, b: y, c: trimmed(`z${x}`) }),
    isAwkward,
  ],
];

/** A § stands for its line's indentation, and a ¶ for a line break that gets none. */
const finished = (source) =>
  source.replace(/^( *)(.*)§/gm, (_, spaces, line) => spaces + line + spaces.length).replaceAll('¶', '\n');

const collection = (label, expected) => (items) => ({
  source: items.map(({ source }, i) => `\n${label(i)}${source.replaceAll('\n', '\n  ')}`).join(''),
  expected: expected(items),
  mayFail: anyFails(items),
});

export const yamlDocument = fc
  .letrec((tie) => ({
    node: fc.oneof({ maxDepth: 2 }, leafOf(YAML_FORMS), leafOf(YAML_FORMS), tie('block')),
    block: fc.oneof(
      some(tie('node')).map(collection((i) => `k${i}:`, keyed)),
      some(tie('node')).map(collection(() => '-', listed)),
    ),
  }))
  .block.map((node) => documentOf('yaml')({ ...node, source: `${finished(node.source)}\n` }));

const disarmed = (value) => value.replace(/^[=+\-@\t\r]/, "'$&");

/** Each gives one or more fields. A ¦ is the separator. */
const CSV_FORMS = [
  (a) => [a.at, (x) => [disarmed(x)]],
  (a, b) => [`"${a.at}¦""${b.at}"`, (x, y) => [`${x}¦"${y}`]],
  (a, b) => [`ID-${a.at} ${b.at}`, (x, y) => [`ID-${x} ${y}`]],
  (a, b) => [`${a.at}${b.at}!`, (x, y) => [disarmed(`${x}${y}!`)]],
  (a) => [r`\for i in twice {z${a.at}}`, (x) => [`z${x}z${x}`]],
  (a) => [r`\for i in twice {${a.at}\if not forloop.last {¦}}`, (x) => [disarmed(x), disarmed(x)]],
  (a, b) => [r`{\seq {${a.name} ${b.name}}}`, (x, y) => [disarmed(x), disarmed(y)]],
  (a, b) => [r`{\seq {${a.name} ${b.name}} | csv}`, (x, y) => [disarmed(x), disarmed(y)]],
];

export const csvDocument = fc
  .tuple(some(some(leafOf(CSV_FORMS))), fc.constantFrom(',', ';', '\t'))
  .map(([rows, separator]) => {
    const separated = (text) => text.replaceAll('¦', separator);
    const lines = rows.map((fields) => `${fields.map(({ source }) => source).join('¦')}¦z\n`);
    return documentOf(separator === '\t' ? 'tsv' : 'csv')({
      source: separated(`a¦b\n${lines.join('')}`),
      expected: (values) => [
        ['a', 'b'],
        ...rows.map((fields) => [...listed(fields)(values).flat().map(separated), 'z']),
      ],
    });
  });

const SCRAPS = {
  json: [...'"[]{},: \n1a', '\\\\', '"a": ', '"@"', '[@]'],
  yaml: [
    ...'"\'[]{},:#-?|>&! \n\na',
    '\n  ',
    '\n    ',
    '\n- ',
    '\nb: ',
    '\nc:\n  ',
    ': ',
    '- ',
    ' #',
    '|\n  ',
    '"@"',
    "'@'",
    '[@]',
    '\\\\',
  ],
  csv: [...'",,\na ', '"@"'],
};
const STARTS = {
  json: ['[', '"', '{ "k": '],
  yaml: ['k: ', '- ', 'k:\n  ', 'k: |\n  ', '- k: ', 'k: ['],
  csv: ['a,b\n'],
};
const FORMS = [
  r`\if on {¶}`,
  r`\if off {¶} \else {a}`,
  r`\for i in twice {¶}`,
  r`\for i in twice {¶\if not forloop.last {,}}`,
];
const balanced = (text) => text.replace(/[{}]/g, (brace) => (brace === '{' ? r`{\lbrace}` : r`{\rbrace}`));

/** Scraps of a format in any order, which may be refused, and may not parse. */
export function jumbleOf(format) {
  const scraps = fc
    .tuple(
      fc.array(fc.oneof(fc.constantFrom(...SCRAPS[format]), fc.constantFrom(...SCRAPS[format]), fc.constant('@')), {
        maxLength: 3,
      }),
      fc.nat(VALUE_COUNT - 1),
    )
    .map(([pieces, index]) => balanced(pieces.join('')).replaceAll('@', r`{\v${index}}`));
  const statement = fc.oneof(
    scraps,
    scraps,
    fc.tuple(fc.constantFrom(...FORMS), scraps).map(([form, body]) => form.replace('¶', () => body)),
  );
  return fc
    .tuple(fc.constantFrom(...STARTS[format]), fc.array(statement, { minLength: 1, maxLength: 4 }))
    .map(([start, statements]) => start + statements.join('') + (start.endsWith('[') ? ']' : ''));
}
