import { describe, expect, test } from 'vitest';
import { diagnosticsOf, failureOf, raw, textOf } from '../cases.js';

test.each([
  raw`/\.(png|jpg)$/ /\/{2}x/ /a\.{3}/ \<b\> \* \- \= \^ \( \) \$ \%`,
  raw`{} {{ x }} } { a: { b: 1 } } \} {`,
  raw`C:\ "\" '\1'`,
])('stays as typed: %s', (source) => expect(textOf(source)).toBe(source));

test.each([
  [raw`\name|\name||\a | - | \b |-1 | <b>`, 'Ada|Ada||1 | - | 2 |-1 | <b>'],
  [raw`{\name} | upcase \if on {x} | y`, 'Ada | upcase x | y'],
  [raw`\for x in xs { \x } | trim`, '1  2'],
  [raw`\upcase(name) \round (a | / 3) scale: 1`, 'ADA 0.3'],
  [raw`\set floor 3 \floor (see below)`, ' 3 (see below)'],
  [raw`\def name x {<\x>}\name | name`, '<Ada>'],
  [raw`\users | filter (_.role == "admin" and _.age > 1) | map name | join ","`, 'Ada'],
  [raw`\users | filter age | size, \users | find age | keys | size`, '1, 3'],
  [raw`\users | sort on: name, order: desc | map name.length | join ","`, '2,3'],
  [raw`\{data-id: a, "b c": name | upcase, list: \seq {1, b}} | json`, '{"data-id":1,"b c":"ADA","list":[1,2]}'],
  [raw`\users.0.name.length \xs.5|\none.0|\for xs2 in xs {\forloop.length}`, '3 ||22'],
  [raw`\seq {xs, name} | map length`, '[2, 3]'],
  [raw`\. users.1 "name" \var name \var "a"`, 'Bo Ada 1'],
  [raw`\set n (missing or 1)\n`, '1'],
  [raw`\if a<b{x}\if(b>=2){y}\unless empty {z}`, 'xyz'],
  [raw`\match none \case users.0.x {nil} \else {other}`, 'nil'],
  [raw`\none | range 3|\none | contains 1|\none | size|\none | json`, '||0|null'],
  [raw`\for x in xs {\for y in empty {} \else {\x\break}}`, '1'],
  [raw`\if today == \today {same} \set today "Monday"\today`, 'same Monday'],
  [raw`\split "\s+" "a  b" | size \upcase "\u00e9\\n"`, raw`2 É\N`],
  ['\\delim @ [ ]\n@if on [[@a]px {b} [c]]', '1px {b} [c]'],
  ['\\xs\n  \\# why \\#\n  | reverse\n\n  | join ""', '21'],
  ['\\use charcoal\n\\Reduce xs Add \\Each xs {\\Add _ index}', '3 [1, 3]'],
])('%s', (source, output) => expect(textOf(source)).toBe(output));

test('symbols that lack arguments take linear time, however they nest', () => {
  const source = `${'\\* {'.repeat(60)}${'}.'.repeat(60)}`;
  expect(textOf(source)).toBe(source);
});

describe('a slip is an error with its rewrite', () => {
  test.each([
    [raw`\xs[0]`, 'bad-access', raw`\xs.0`],
    [raw`\users[name]`, 'bad-access', raw`\. users name`],
    [raw`\users?.name`, 'bad-access', 'plain dot'],
    [raw`\name.trim()`, 'bad-access', 'command'],
    [raw`\if a + b > 1 {x}`, 'missing-body', 'a | + …'],
    [raw`\if a in xs {x}`, 'missing-body', 'items | contains a'],
    ['\\if on\n<p>x</p>', 'missing-body', raw`\if on {…}`],
    [raw`\if 1 < a < 3 {x}`, 'bad-test', 'and'],
    [raw`\if {a == b} {x}`, 'bad-test', 'round brackets'],
    [raw`\def m x {\x}\if m a {x}`, 'missing-body', raw`\m …`],
    [raw`\for i in 1..5 {x}`, 'missing-body', '1 | range 5'],
    [raw`\for k, v in users {x}`, 'bad-variable-name', 'entries'],
    [raw`\for (x of xs) {x}`, 'bad-variable-name', raw`\for item in items`],
    [raw`\match a { \case 1 {x} }`, 'missing-body', 'no braces'],
    [raw`\set ok a == b`, 'stray-text', '(a == …)'],
    [raw`\set title Hello world`, 'stray-text', 'quotes'],
    [raw`\users | filter _.age > 1`, 'bad-test', '(_.age > …)'],
    [raw`\users | filter age and name`, 'bad-test', '(_.age and …)'],
    [raw`\users | filter not age`, 'missing-argument', '(not …)'],
    [raw`\users | filter (role == "admin")`, 'bad-test', '_.role'],
    [raw`\users | filter {_.age > 1}`, 'bad-test', 'round brackets'],
    [raw`\users | sort order: up`, 'bad-value', raw`\up`],
    [raw`\a | round scale: 1 scale: 2`, 'stray-text', 'once'],
    [raw`\a | round scale=2`, 'stray-text', 'scale: …'],
    [raw`\def m title {x}\m title: "a"`, 'missing-argument', 'without their names'],
    [raw`\xs.-1`, 'bad-access', '| last'],
    [raw`\xs.-12`, 'bad-access', raw`{\xs}.-12`],
    [raw`\for x in xs if x {y}`, 'missing-body', 'xs | filter'],
    [raw`\for x in xs {\forloop.index0}`, 'no-such-field', 'indexz'],
    [raw`\name | upper`, 'bad-pipe', 'Did you mean upcase?'],
    [raw`\name | replace("a", "b")`, 'bad-test', 'spaces'],
    [raw`\for x in [1, 2] {x}`, 'missing-argument', raw`\seq`],
    [raw`\{name}`, 'odd-object', raw`{\name}`],
    [raw`\{a, b}`, 'odd-object', 'a: a'],
    [raw`/\{(\d+)\}/`, 'bad-test', ''],
    [raw`\for x in xs {\upcase {\break}}`, 'misplaced-jump', 'own body'],
    [raw`\def greet(who) {x}`, 'bad-definition', 'spaces'],
    ['\\use modern <p>', 'misplaced-edition', 'top'],
  ])('%s', (source, code, rewrite) => {
    expect(failureOf(source)).toMatchObject({ code, hint: expect.stringContaining(rewrite) });
  });

  test.each([
    [raw`\d{5}`, raw`write two: \\d`],
    [raw`C:\Users`, raw`write two: \\Users`],
    [raw`\a | format currency: USD`, 'in quotes: "USD"'],
    [raw`\if name == admin {x}`, 'in quotes: "admin"'],
    [raw`\def button x {\x}\buton "a"`, raw`the macro \button`],
    [raw`\size xs`, raw`\value | size`],
    [raw`_\name_`, raw`{\name}_`],
    [raw`\json xs`, raw`\value | json`],
    [raw`\if on {x}\endif`, 'closing brace'],
    [raw`\users | sort on: nmae`, 'nmae'],
    [raw`\name.0`, 'only a sequence'],
  ])('while rendering: %s', (source, advice) => expect(failureOf(source).message).toContain(advice));

  test.each([
    ['\\var\u00A0date', 'classic', 'no-break space (U+00A0)'],
    ['\\if\u00A0on {x}', 'modern', 'no-break space (U+00A0)'],
    ['\\if a {x}\u00A0\\else {y}', 'modern', 'no-break space (U+00A0)'],
    ['\\name | default “x”', 'modern', 'curly quote (U+201C)'],
  ])('a lookalike is named: %s', (source, edition, name) => {
    expect(failureOf(source, {}, { edition }).message).toContain(name);
  });
});

test('brackets that pipe a group are an argument, and those that only hold one are text', () => {
  expect(textOf(raw`\upcase ({a \name} | trim), {\set size 3}\size ({\name})`)).toBe('A ADA, 3 (Ada)');
});

describe('warnings', () => {
  test.each([
    [raw`\* a</p>`, 'read-as-text'],
    [raw`\a | /100`, 'read-as-text'],
    [raw`\a | round(2)`, 'read-as-text'],
    [raw`\a | format "EUR"`, 'read-as-text'],
    [raw`\users | sort name | size`, 'read-as-text'],
    [raw`\name | upcase()`, 'read-as-text'],
    [raw`\date "d MMM y" born`, 'read-as-text'],
    [raw`{\a * 2}`, 'read-as-text'],
    [raw`\abs a * 2`, 'read-as-text'],
    ['\\xs\n| reverse', 'read-as-text'],
    [raw`\def m x kind: 1 {\x}\m a colour: "red"`, 'unknown-option'],
    [raw`\users | sort on: age desc | size`, 'read-as-text'],
    [raw`\users | sort by: age`, 'read-as-text'],
    [raw`\users | map name, age`, 'read-as-text'],
    [raw`\def m x {\x}\m "a" {body}`, 'read-as-text'],
    [raw`\def m {x}\m()`, 'read-as-text'],
    [raw`\a | * b + a`, 'read-as-text'],
    [raw`\def m x {<b>\x</b>}\m name | truncate 5`, 'pipe-after-call'],
    [raw`\xs | map 0`, 'element-unused'],
    [raw`\def m x kind: 1 {\x}\m a knd: 2`, 'unknown-option'],
    [raw`\a | round digits: 2`, 'unknown-option'],
    [raw`\a | format currency "EUR"`, 'read-as-text'],
    [raw`\a | round scale 2`, 'read-as-text'],
    [raw`\for x in xs {\if not loop.last {,}}`, 'foreign-syntax'],
    ['{% if a %}x{% endif %} {% if b %}', 'foreign-syntax'],
    ['{{!-- note --}}', 'foreign-syntax'],
    [raw`\name | truncate 5, "..."`, 'read-as-text'],
    [raw`\m a \def m x {\x}`, 'macro-as-variable'],
  ])('%s', (source, code) => expect(diagnosticsOf(source)).toMatchObject([{ severity: 'warning', code }]));

  test.each([
    raw`:-} \a {`,
    '{{ name }} {{!open}} a {#fff} {/* x */}',
    raw`\a | * b + VAT`,
    raw`\def m x {Hi \x}\m name | upcase`,
    raw`\a | round items, \b | round 5px`,
    raw`<a title="\a | format" href="x">`,
    '| \\a\n| size | 3 |',
    raw`\def m x kind: 1 {\x}\m a Note: b`,
    raw`\price, \def price x {\x}`,
  ])('are absent from %s', (source) => expect(diagnosticsOf(source)).toEqual([]));
});
