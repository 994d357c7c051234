import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../support/fuzz.js';
import { useServer } from './client.js';

const open = useServer();

const PIECES =
  String.raw`\if |\else |\elsif |\for x in xs |\for \in x |\match |\case |\def m a k: 1 |\def |\m |\set x |\set |\var |
\include "_part"|\include "page"|\include {|\use |\use charcoal |\delim @ [ ] |\raw |\seq |\break|\x|\x.y|\a|\+ |\. |\{|\#|\<<<|\>>>|
\|{|}|{|}|(|)|"|'|x|a|k: |on: |x: |.|,| |1|==| and |sort |map |reduce |upcase|<a href="|<script>|</script>|<p>|---|😀|@`
    .split(/\|\n?/)
    .concat(' | ', '\n', '\r\n', '\r', '\ufeff', '\0', '\ud800');

const texts = fc.array(fc.oneof({ weight: 20, arbitrary: fc.constantFrom(...PIECES) }, fc.string()), {
  maxLength: 25,
  size: 'max',
});
const templates = fc
  .tuple(fc.constantFrom('', '\\use modern\n'), texts)
  .map(([head, pieces]) => head + pieces.join(''));

const REQUESTS = `completion signatureHelp hover definition references documentHighlight prepareRename rename codeAction
  documentSymbol foldingRange semanticTokens/full`.split(/\s+/);
const REFUSED = -32803;

function* rangesIn(value) {
  if (value?.start?.line !== undefined) yield value;
  else if (typeof value === 'object') for (const part of Object.values(value ?? {})) yield* rangesIn(part);
}

const isForward = ({ start, end }) =>
  start.line >= 0 &&
  start.character >= 0 &&
  (start.line < end.line || (start.line === end.line && start.character <= end.character));

async function askAll(editor) {
  const range = { start: { line: 0, character: 0 }, end: editor.position };
  const context = { includeDeclaration: true, diagnostics: [], only: ['quickfix', 'source'] };
  const ask = (method) =>
    editor.ask(method, { range, context, newName: 'renamed' }).catch((error) => {
      if (error.code !== REFUSED) throw error;
    });
  const answers = await Promise.all(REQUESTS.map(ask));
  const diagnostics = await editor.diagnostics();
  expect([...rangesIn([answers, diagnostics])].filter((each) => !isForward(each))).toEqual([]);
  expect(answers.at(-1).data.filter((number) => !(number >= 0))).toEqual([]);
  expect(diagnostics.filter(({ code }) => code === 'internal-error')).toEqual([]);
  expect(editor.server.errors).toEqual([]);
}

test('every request about any text, at any place, gets an answer', async () => {
  const names = ['page.html.backslash', '_part.backslash'];
  const editor = open(Object.fromEntries(names.map((name) => [name, ''])));
  const property = fc.asyncProperty(templates, templates, fc.boolean(), fc.nat(), (first, second, isInPart, place) => {
    const [other, current] = isInPart ? names : names.toReversed();
    const at = place % (second.length + 1);
    return askAll(editor.type(other, first).type(current, `${second.slice(0, at)}‸${second.slice(at)}`));
  });
  await check(property, 100);
});

test.each([
  ['deep braces', `${'\\if a {'.repeat(3000)}‸`],
  ['a long name', `\\${'a'.repeat(50_000)}‸`],
  ['many errors', `${'\\a | nothing\n'.repeat(500)}\\‸`],
  ['a file that includes itself', '\\for x in x {\\include "page" \\‸x}'],
])('%s', (_, text) => askAll(open(text)));

test('a position past the end, and a file that does not exist', async () => {
  const editor = open('‸\\a');
  editor.position = { line: 50, character: 50 };
  await askAll(editor);
  expect(await editor.ask('hover', { textDocument: { uri: editor.uri('gone.backslash') } })).toBeNull();
});
