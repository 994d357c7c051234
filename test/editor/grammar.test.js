import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const require = createRequire(import.meta.url);
let grammar;
let withHtml;

/** Stands in for an editor's own grammar of HTML. */
const HTML = {
  scopeName: 'text.html.basic',
  patterns: [
    {
      begin: '<style>',
      end: '</style>',
      name: 'source.css',
      patterns: [{ begin: '\\{', end: '\\}', name: 'meta.rule' }],
    },
    { begin: '<\\w+', end: '>', name: 'meta.tag', patterns: [{ begin: '"', end: '"', name: 'string.html' }] },
  ],
};

function load(others) {
  const { createOnigScanner, createOnigString } = oniguruma;
  const grammars = [require('backslashc/grammar.json'), ...others];
  return new textmate.Registry({
    onigLib: Promise.resolve({ createOnigScanner, createOnigString }),
    loadGrammar: async (scope) => structuredClone(grammars.find(({ scopeName }) => scopeName === scope)),
  }).loadGrammar('source.backslash');
}

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  grammar = await load([]);
  withHtml = await load([HTML]);
});

/** Each token that is more than text, as `text→scope`. */
function tokens(template, by = grammar) {
  let state = textmate.INITIAL;
  return template.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = by.tokenizeLine(line, state);
    state = ruleStack;
    return tokens
      .filter(({ scopes }) => scopes.length > 1)
      .map(
        ({ startIndex, endIndex, scopes }) =>
          `${line.slice(startIndex, endIndex)}→${scopes.at(-1).split('.', 2).join('.')}`,
      );
  });
}

test.each([
  ['it\'s "plain" 12 | text', []],
  ['\\user.name. \\größe', ['\\user.name→variable.other', '\\größe→variable.other']],
  ['<a href="\\url">it\'s', ['<→punctuation.definition', 'a→entity.name', '\\url→variable.other']],
  ['\\# a \\b\nc \\# d', ['\\#→comment.block', ' a \\b→comment.block', 'c →comment.block', '\\#→comment.block']],
  ['\\<<< {\\a \\>>> b', ['\\<<<→punctuation.definition', ' {\\a →string.unquoted', '\\>>>→punctuation.definition']],
  ['\\\\if \\ \\lbrace', ['\\\\→constant.character', '\\ →constant.character', '\\lbrace→constant.character']],
  [
    '\\if a.b yes \\else no \\iffy',
    ['\\if→keyword.control', 'a.b→variable.other', '\\else→keyword.control', '\\iffy→variable.other'],
  ],
  [
    '\\for \\in p ps {x}',
    [
      '\\for→keyword.control',
      '\\in→keyword.control',
      'p→variable.other',
      'ps→variable.other',
      '{→punctuation.section',
      '}→punctuation.section',
    ],
  ],
  ['\\def card a b', ['\\def→storage.type', 'card→entity.name', 'a→variable.parameter', 'b→variable.parameter']],
  ['\\include "a}b" text', ['\\include→keyword.control', '"a}b"→string.quoted']],
  ['\\<= -1.5 0x1F left', ['\\<=→keyword.operator', '-1.5→constant.numeric', '0x1F→constant.numeric']],
  [
    '\\x | round scale: 2 each',
    [
      '\\x→variable.other',
      '|→keyword.operator',
      'round→support.function',
      'scale:→variable.parameter',
      '2→constant.numeric',
    ],
  ],
  ['\\join ", " it\'s', ['\\join→variable.other', '", "→string.quoted']],
  ['\\{a "b"}', ['\\{→punctuation.section', '"b"→string.quoted', '}→punctuation.section']],
])('%j', (template, expected) => {
  expect(tokens(template)).toEqual(expected);
});

const r = String.raw;

/** The tokens with the first word of their scope. */
const brief = (template, by) =>
  tokens(template, by)
    .map((token) => token.replace(/\.[\w-]+$/, ''))
    .join(' ');

test.each([
  [
    r`\if role == "a{" and not locked {yes} \else {no}`,
    r`\if→keyword role→variable ==→keyword "a{"→string and→keyword not→keyword locked→variable {→punctuation }→punctuation \else→keyword {→punctuation }→punctuation`,
  ],
  [
    r`\for line in lines | sort on: name {`,
    r`\for→keyword line→variable in→keyword lines→variable |→keyword sort→support on:→variable name→variable {→punctuation`,
  ],
  [r`\if (a | size) > 3 {`, r`\if→keyword a→variable |→keyword size→support >→keyword 3→constant {→punctuation`],
  [r`\match plan.kind text`, r`\match→keyword plan.kind→variable`],
  [r`\set who name | default "x"`, r`\set→keyword who→variable name→variable |→keyword default→support "x"→string`],
  [
    r`\* a.b c | format currency: "EUR" each`,
    r`\*→keyword a.b→variable c→variable |→keyword format→support currency:→variable "EUR"→string`,
  ],
  [r`\total | / 100 in all`, r`\total→variable |→keyword /→keyword 100→constant`],
  [r`\a | map b | join ", "`, r`\a→variable |→keyword map→support b→variable |→keyword join→support ", "→string`],
  [r`\title | Shop \items.0 and`, r`\title→variable \items.0→variable`],
  ["\\.php \\/x \\' \\2014", ''],
  [
    r`\def b label kind: "a b" off: false {`,
    r`\def→storage b→entity label→variable kind:→variable "a b"→string off:→variable false→constant {→punctuation`,
  ],
  [
    r`\include "_card" item: a.b, wide: true text`,
    r`\include→keyword "_card"→string item:→variable a.b→variable wide:→variable true→constant`,
  ],
  [
    r`\{a: b, c: {d}} e`,
    r`\{→punctuation a:→variable b→variable c:→variable {→punctuation }→punctuation }→punctuation`,
  ],
  ['\\use modern\nText \\a', r`\use→keyword modern→constant \a→variable`],
  ['\\use modern\n\\a', r`\use→keyword modern→constant \a→variable`],
  ['---\na:\n---\nb:\n---', '---→punctuation a→entity :→meta ---→punctuation'],
  [
    '\\use modern\n---\na:\n---\n\\a',
    r`\use→keyword modern→constant ---→punctuation a→entity :→meta ---→punctuation \a→variable`,
  ],
])('modern: %j', (template, expected) => {
  expect(brief(template)).toBe(expected);
});

test.each([
  [
    r`<a class="\a " id="b">c`,
    r`<a→meta  class=→meta "→string \a→variable  →string "→string  id=→meta "→string b→string "→string >→meta`,
  ],
  [r`<style>{\c}</style>d`, r`<style>→source {→meta \c→variable }→meta </style>→source`],
  [
    r`<a \if b > 1 {}>c`,
    r`<a→meta  →meta \if→keyword  →meta b→variable  →meta >→keyword  →meta 1→constant  →meta {}→meta >→meta`,
  ],
])('inside HTML: %j', (template, expected) => {
  expect(brief(template, withHtml)).toBe(expected);
});
