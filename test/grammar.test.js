import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { beforeAll, expect, test } from 'vitest';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';

const require = createRequire(import.meta.url);
let grammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(require.resolve('vscode-oniguruma/release/onig.wasm')));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve({
      createOnigScanner: oniguruma.createOnigScanner,
      createOnigString: oniguruma.createOnigString,
    }),
    loadGrammar: async () => require('backslashc/grammar.json'),
  });
  grammar = await registry.loadGrammar('source.backslash');
});

/** Each token that is more than text, as `text→scope`. */
function tokens(template) {
  let state = textmate.INITIAL;
  return template.split('\n').flatMap((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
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
