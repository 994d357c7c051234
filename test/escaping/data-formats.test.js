import { safe } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { failure, inMemory, rendered } from '../support/variants.js';
import { expectOutput, r, warningsOf } from './cases.js';

const DATA = {
  s: 'a: b',
  no: 'no',
  k: 2,
  none: null,
  empty: '',
  lines: 'x\n  y\n',
  q: `"it's"`,
  xs: ['a', 'b, c'],
  o: { a: 1, b: ['no'] },
  noItems: [],
  noFields: {},
  marked: safe('"a": [1]'),
};

const optionsFor = (format, more) => ({ filename: `a.${format}.backslash`, edition: 'modern', ...more });

/** In these tables a ¦ is a line break. */
const lines = (text) => text.replaceAll('¦', '\n');

function writes(format, rows) {
  test.each(rows)('%s', (source, output) => expectOutput(lines(source), DATA, optionsFor(format), lines(output)));
}

function refuses(format, code, rows) {
  test.each(rows)(`%s is ${code}`, (source, v = '') => {
    expect(failure(lines(source), { ...DATA, v }, optionsFor(format)).code).toBe(code);
  });
}

test('only a modern template with escape: auto is escaped', () => {
  expect(rendered(r`\s`, DATA, optionsFor('yml'))).toBe('"a: b"');
  for (const more of [{ edition: 'classic' }, { escape: 'none' }])
    expect(rendered(r`\s`, DATA, optionsFor('yml', more))).toBe('a: b');
});

test("an include takes its includer's format, in either edition", () => {
  const files = inMemory({ '_old.backslash': lines(r`\use classic¦{\s}`) }, 'a.json.backslash');
  expect(rendered(r`[\include "_old"]`, DATA, { ...files, edition: 'modern' })).toBe('["a: b"]');
});

describe('JSON', () => {
  writes('json', [
    [
      r`{"a": \o, \k: \none, "c": "\q \k", \marked}`,
      r`{"a": {"a":1,"b":["no"]}, "2": null, "c": "\"it's\" 2", "a": [1]}`,
    ],
    [r`[\xs | json indent: 1 | indent 1, "\xs | json"]`, r`[[¦  "a",¦  "b, c"¦ ], "[\"a\",\"b, c\"]"]`],
    [r`[\xs | map {{"id": \_}} | join ", "]`, '[{"id": "a"}, {"id": "b, c"}]'],
    [r`[\xs | map {\_ | json} | join ","]`, '["a","b, c"]'],
    [r`[\xs | take 0 | map {\_ | json} | join ","]`, '[]'],
    [r`\def wrap v {{"a": \v}}[\wrap {{"b": \q}}, \wrap {[\k] \no}]`, r`[{"a": {"b": "\"it's\""}}, {"a": "[2] no"}]`],
    [r`\none | default "no"`, '"no"'],
    [r`\def item v {{"a": \v}}\xs | map {\item _}`, '[{"a": "a"},{"a": "b, c"}]'],
    [r`\seq {"[1]" marked}`, r`["[1]","\"a\": [1]"]`],
    [r`[\xs | map {"\_!"} | join ", "]`, '["a!", "b, c!"]'],
    [r`{ \xs | map {"\_": \q} | join ", " }`, r`{ "a": "\"it's\"", "b, c": "\"it's\"" }`],
    [r`\def more {"a": \s,¦"b": 1,}{¦  \more | indent 2 "c": 2}`, '{¦  "a": "a: b",¦  "b": 1, "c": 2}'],
    [r`\set said {"\s" \no}¦\said`, r`"\"a: b\" no"`],
  ]);
  writes('json5', [[r`// it's \s¦{a: '\q'} /* \k */`, r`// it's a: b¦{a: '\"it\u0027s\"'} /* 2 */`]]);
  refuses('jsonc', 'changes-structure', [
    [r`// \v`, 'a\n1'],
    [r`/* \v */`, '*/ 1'],
  ]);
  refuses('json', 'unsafe-place', [[r`"\\\s"`]]);
  refuses('json', 'places-disagree', [[r`\if k {"}\s`]]);
});

describe('YAML', () => {
  writes('yaml', [
    [r`a: \s # \k¦b: \no¦c: \none¦d: \k¦e: \empty`, 'a: "a: b" # 2¦b: "no"¦c: null¦d: 2¦e: ""'],
    [r`a: \o¦b:¦  \o¦c:¦  - \o`, 'a: {a: 1, b: ["no"]}¦b:¦  a: 1¦  b:¦    - "no"¦c:¦  - a: 1¦    b:¦      - "no"'],
    [r`a: \if k {\no} \else {-}¦`, 'a: "no"¦'],
    [r`a: [\for x in xs {\x\if not forloop.last {, }}]`, 'a: [a, "b, c"]'],
    [r`a: [\for x in xs {\unless forloop.first {, }\x}]`, 'a: [a, "b, c"]'],
    [r`a: "\q \lines"¦b: '\q \k'¦c: 'x\lines'`, r`a: "\"it's\" x\n  y\n"¦b: '"it''s" 2'¦c: "xx\n  y\n"`],
    [r`a: |¦  \lines¦b: 1`, 'a: |¦  x¦    y¦¦b: 1'],
    [r`- a: |-¦    \lines | indent 4¦  b: \no`, '- a: |-¦    x¦      y¦¦  b: "no"'],
    [r`a: |¦  \o | yaml`, 'a: |¦  a: 1¦  b:¦    - "no"'],
    [r`\def m {\k | padStart 2}¦a: |¦  \m¦b: |¦  \m¦`, 'a: |2¦   2¦b: |2¦   2¦'],
    [r`a: |-¦  \k | padStart 2¦  b`, 'a: |2-¦   2¦  b'],
    [r`a: |¦\lines | indent 2 first: true`, 'a: |¦  x¦    y¦'],
    [r`\no: app:\k¦b: \empty{\no}#\k¦c: &\no --\no`, 'no: app:2¦b: no#2¦c: &no --no'],
    [r`a: \no¦  \k`, 'a: no¦  2'],
    [r`a: |¦\if none {¦  b¦}¦\for x in xs {¦  \x | padStart 2¦}`, 'a: |2¦   a¦  b, c¦'],
    [r`a: \no¦  more`, 'a: no¦  more'],
    [r`a:¦  \o | yaml | indent 2¦  c: 3`, 'a:¦  a: 1¦  b:¦    - "no"¦  c: 3'],
    [r`a:¦\o | yaml | indent 2 first: true`, 'a:¦  a: 1¦  b:¦    - "no"'],
    [r`\set y xs | yaml¦a:¦  \y | indent 2¦b: \xs | json¦\marked`, 'a:¦  - a¦  - b, c¦b: ["a","b, c"]¦"a": [1]'],
    [r`\def labels {¦app: \s¦id: x-\k¦}¦a:¦  \labels | indent 2`, 'a:¦  app: "a: b"¦  id: x-2'],
    [r`\def item {- \o}a:¦  \item | indent 2`, 'a:¦  - a: 1¦    b:¦      - "no"'],
    [r`\set title {Re: \s!}¦a: \title¦b:¦  - \title`, 'a: "Re: a: b!"¦b:¦  - "Re: a: b!"'],
    [r`a: \no\if none {-x}¦b: \if none {x/}\s¦c: \no \if k {# x}`, 'a: "no"¦b: "a: b"¦c: "no" # x'],
    [r`a: \if k {x/}\no\if k {-\k}`, 'a: x/no-2'],
    [r`a:¦  b: 1¦  \noFields | yaml | indent 2¦  \none¦  \empty¦c: 1`, 'a:¦  b: 1¦  ¦  ¦  ¦c: 1'],
    [r`a:¦  \noItems¦  # b¦  \if k {¦  - 1¦  }`, 'a:¦  ¦  # b¦  - 1¦'],
    [r`a:¦  \noFields¦b:¦\noItems¦c:¦  - \noItems¦  - 1`, 'a:¦  {}¦b:¦ []¦c:¦  - []¦  - 1'],
  ]);
  refuses('yaml', 'changes-structure', [
    [r`a:¦  b: 1¦  \v`, 'c: 2'],
    [r`\def spec body {¦spec:¦  \body¦}¦\spec {¦a: 1¦b: \v¦}`],
    ...['1\nb: 2', ' a', '', 'a #', 'a: b', 'a\u2028b'].map((v) => [r`a: app:\v`, v]),
    ...['', '- a', '*a', ' a', '<<', 'a'.repeat(1100)].map((v) => [r`\v: 1`, v]),
    [r`a: [x\v]`, ',b'],
    [r`a: \v\v`, ' :'],
    [r`a: {\v}- b`, ''],
    [r`# \v`, '\nb: 2'],
    [r`a: *\v`, 'b c'],
    [r`a: |¦  \v`, '\x85b: 2'],
    [r`\set group {a: x\v}¦\group`, ': b'],
  ]);
  refuses('yaml', 'unsafe-place', [[r`a: "b"\s`], [r`a: |\k`]]);

  test('the hint is to use quotes', () => {
    expect(failure(r`a: x\s`, DATA, optionsFor('yaml')).hint).toContain('quotes');
  });
});

describe('CSV', () => {
  writes('csv', [
    [r`\xs.1,\q,\none,\xs`, r`"b, c","""it's""",,a,"b, c"`],
    [r`"\q \k",\no \xs.1,ID-\xs.1`, r`"""it's"" 2","no b, c","ID-b, c"`],
    [r`\xs | csv¦\for x in xs {\x\if not forloop.last {,}}`, 'a,"b, c"¦a,"b, c"'],
    [r`{\empty}=1,\- 0 k EUR,=SUM(\k)`, `'=1,-2 EUR,=SUM(2)`],
    [r`name;lines¦\xs.1;\lines`, 'name;lines¦b, c;"x¦  y¦"'],
    [r`a;b¦\xs | csv;\q | csv`, `a;b¦a;b, c;"""it's"""`],
    [r`a|b¦{\xs.1}|\q`, `a|b¦b, c|"""it's"""`],
    [r`\k | negate | format currency: "EUR"`, '-€2.00'],
  ]);
  writes('tsv', [
    [r`\xs | csv`, 'a\tb, c'],
    ['\\xs.1\t\\xs\t\\lines', 'b, c\ta\tb, c\t"x¦  y¦"'],
  ]);
  refuses('csv', 'changes-structure', [[r`a\if k {\v,b}`, ',']]);
});

test.each([
  ['json', r`[\xs | join ", "]`, ['joined-list']],
  ['yaml', r`a: [\xs | join ","]`, ['joined-list']],
  ['csv', r`a¦\xs | join ","¦`, ['joined-list']],
  ['json', r`["\xs | join ", "", \xs | join ", "]`, []],
  ['json', r`[\xs | map {\_ | json} | join ", "]`, []],
  ['csv', r`a,\xs | join ","¦`, []],
  ['csv', r`\xs | join "\n"`, ['joined-list']],
  ['json', r`["\xs | join '", "'"]`, ['joined-list']],
  ...[
    r`[\for x in xs {\x,}]`,
    r`[¦\for x in xs {¦{"a": \x}¦}¦]`,
    r`{"a": 1,¦\if k {¦"b": 2¦}¦}`,
    r`{"a": \if k {1}, "b": 2}`,
    r`[{\k}px]`,
    r`[v\k]`,
    r`[\s \s]`,
    r`[{\k}.\k]`,
  ].map((source) => ['json', source, ['invalid-json']]),
  ['json', r`[\for x in xs {\x, }-\k, {\k}.5 /* a */, \k // b¦]`, []],
  ['json', r`[\for x in xs {\if not forloop.first {,}\x}, \for x in xs {\if x == "a" {\x}}]`, []],
  ['json', r`{"a": 1\if k {, "b": \k}, "c": \if k {1} \else {2}}`, []],
  ['json5', r`[\for x in xs {\x,}]`, []],
  ['jsonl', r`\for x in xs {¦{"a": \x}¦}`, []],
  ...[
    r`a:¦  \o | yaml | indent 4`,
    r`a:¦\o | yaml | indent 2`,
    r`\def m {¦b: 1¦c: 2¦}¦a:¦  \m`,
    r`\def m {¦b: 1¦c: 2¦}¦a: \m`,
    r`\def m {¦b: 1¦c: 2¦}¦a: \m | indent 2`,
    r`\def m {¦b¦c¦}¦a: |¦  \m`,
    r`\def m {¦\for x in xs {¦\x: 1¦}¦}¦a:¦  \m¦`,
  ].map((source) => ['yaml', source, ['yaml-indent']]),
  ['yaml', r`\def m {¦b: 1¦c: 2¦}¦\m¦a:¦  - \m | indent 4¦d:¦\m | indent 2 first: true`, []],
  ['yaml', r`\def m {¦\for x in xs {¦  \x: 1¦}¦}¦a:¦  \m¦b: \o | json indent: 2 | indent 2`, []],
])('in %s, %s warns of %j', (format, source, codes) => {
  expect(warningsOf(lines(source), optionsFor(format))).toEqual(codes);
});
