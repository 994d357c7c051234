import { expect, test } from 'vitest';
import { eventually } from '../support/project.js';
import { MODERN, Server, useServer } from './client.js';

const open = useServer();
const r = String.raw;

const codesOf = async (editor, name) => (await editor.diagnostics(name)).map(({ code }) => code);
const settles = (editor, name, codes) => eventually(async () => expect(await codesOf(editor, name)).toEqual(codes), 5);
const EVERYWHERE = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

test('the server starts, and ends when it is told to', async () => {
  const server = await new Server().start({});
  expect(server.capabilities.hoverProvider).toBe(true);
  expect(await server.stop()).toBe(0);
});

test('a half-written file shows each error in its place, and none once it is mended', async () => {
  const editor = open('‸😀 \\a | upcse\n\\for x in xs {\\x');
  const [pipe, brace] = await editor.diagnostics();
  expect([editor.textAt(pipe.range), editor.textAt(brace.range)]).toEqual(['upcse', '{']);
  expect(pipe).toMatchObject({ severity: 1, code: 'bad-pipe', message: expect.stringContaining('upcase') });
  expect(await editor.type(editor.current, r`\a | upcase`).diagnostics()).toEqual([]);
});

test('an edit may be sent as a range', async () => {
  const editor = open(r`‸\a | upcase`);
  await editor.diagnostics();
  const uri = editor.uri(editor.current);
  const range = { start: { line: 0, character: 8 }, end: { line: 0, character: 9 } };
  editor.notify('textDocument/didChange', { textDocument: { uri, version: 9 }, contentChanges: [{ range, text: '' }] });
  await eventually(() => expect(editor.server.published.get(uri).diagnostics[0].message).toContain('upcse'), 5);
});

test('a quick fix mends one fault, and fixing all mends what `check --fix` does', async () => {
  const text = 'first\r\n\\for x of xs {\\x}\r\n\\set a = 1\r\nlast';
  const editor = open(`‸${text}`);
  const [{ range }] = await editor.diagnostics();
  const actions = await editor.ask('codeAction', { range, context: { diagnostics: [] } });
  expect(actions.map(({ title, kind }) => [title, kind])).toEqual([['Write in', 'quickfix']]);
  expect(editor.apply(actions[0].edit)[editor.current]).toBe(text.replace(' of ', ' in '));

  const [all] = await editor.ask('codeAction', {
    range: EVERYWHERE,
    context: { diagnostics: [], only: ['source.fixAll'] },
  });
  const fixed = editor.apply(all.edit)[editor.current];
  editor.project.cli(['check', editor.current, '--fix']);
  expect(fixed).toBe(editor.project.read(editor.current));
  expect(fixed).toContain('\\set a 1');
});

test("classic's traps are warnings with fixes", async () => {
  const editor = open({ 'a.html.backslash': r`‸<p>\given \family</p>` });
  const [warning] = await editor.diagnostics();
  expect(warning.severity).toBe(2);
  const [{ edit }] = await editor.ask('codeAction', { range: warning.range, context: { diagnostics: [warning] } });
  expect(await editor.type(editor.current, editor.apply(edit)[editor.current]).diagnostics()).toEqual([]);
});

test('a partial is judged as its includers read it, with their unsaved edits', async () => {
  const page = r`\def badge x {\x} \include "parts/_row"`;
  const editor = open({ ...MODERN, 'a.html.backslash': page, 'parts/_row.backslash': r`‸\name | badge` });
  expect(await codesOf(editor)).toEqual([]);
  editor.type('a.html.backslash', r`\include "parts/_row"`);
  await settles(editor, 'parts/_row.backslash', ['bad-pipe']);
  editor.close('a.html.backslash');
  await settles(editor, 'parts/_row.backslash', []);
});

test('a fault that several includers find is shown once, and one that only the last finds too', async () => {
  const pages = Array.from({ length: 30 }, (_, index) => [`p${index}.backslash`, r`\def m x {} \include "_row"`]);
  const row = '‸\\a | m\n\\b | nothing';
  const editor = open({
    ...MODERN,
    ...Object.fromEntries(pages),
    'z.backslash': r`\include "_row"`,
    '_row.backslash': row,
  });
  await settles(editor, '_row.backslash', ['bad-pipe', 'bad-pipe']);
});

test('an unsaved partial counts for its page, and a closed one still shows its errors', async () => {
  const editor = open({ ...MODERN, 'a.backslash': r`‸\include "_ui" \a | card`, '_ui.backslash': r`\if {` });
  await settles(editor, 'a.backslash', ['bad-pipe']);
  expect(await codesOf(editor, '_ui.backslash')).not.toEqual([]);
  editor.type('_ui.backslash', r`\def card x {\x}`);
  await settles(editor, 'a.backslash', []);
});

test('changes on disk count: a new file, and the settings', async () => {
  const editor = open({ 'a.backslash': r`‸\include "_new"\a | Shop` });
  expect(await codesOf(editor)).toEqual(['include-not-found', 'bad-pipe']);
  editor.project.write({ ...MODERN, '_new.backslash': '' });
  editor.notify('workspace/didChangeWatchedFiles', { changes: [] });
  await settles(editor, 'a.backslash', []);
});

test.each([
  ['the setting include', { include: ['site', 'shared'] }, '_b', []],
  ['the setting templates', { templates: 'site' }, '_a', []],
  ['the setting templates, and nothing above it', { templates: 'site' }, 'shared/_b', ['include-not-found']],
  ['the folder above that finds the file', {}, '_a', []],
])('the include root is %s', async (_, backslash, path, codes) => {
  const files = { 'package.json': JSON.stringify({ backslash }), 'site/_a.bac': '', 'shared/_b.bac': '' };
  expect(await codesOf(open({ ...files, 'site/blog/post.bac': `‸\\include "${path}"` }))).toEqual(codes);
});

test("Eleventy's folder of includes is found, from a page at any depth", async () => {
  const files = { ...MODERN, 'src/_includes/_card.bac': r`\item | badge`, 'src/_foot.bac': '' };
  const page = r`‸\def badge x {\x} \include "_card" \include "_foot"`;
  const editor = open({ ...files, 'src/posts/a.bac': page });
  expect(await codesOf(editor)).toEqual([]);
  expect(await codesOf(editor.type('src/_includes/_card.bac'))).toEqual([]);
});

test('faulty settings are named, and the template is still checked', async () => {
  const editor = open({ 'package.json': '{ "backslash": { "edition": "new" } }', 'a.backslash': '‸{' });
  const [settings, own] = await editor.diagnostics();
  expect(settings.message).toMatch(/package\.json:1:\d+: "edition" must be one of/);
  expect(own.code).toBe('unclosed');
});

test('a document that is no file is checked, and closing it clears its diagnostics', async () => {
  const editor = open({}).type('untitled:Untitled-1', '{');
  expect(await codesOf(editor)).toEqual(['unclosed']);
  editor.close('untitled:Untitled-1');
  await settles(editor, 'untitled:Untitled-1', []);
});

test('a pack is read and never run', async () => {
  const pack =
    "import fs from 'node:fs'; fs.writeFileSync(new URL('ran', import.meta.url), ''); export const one = (a) => 1;";
  const editor = open({ 'p.js': pack, 'a.backslash': r`\use "./p.js" \o‸ne 1` });
  expect(await codesOf(editor)).toEqual([]);
  for (const method of ['hover', 'completion', 'signatureHelp', 'definition']) await editor.ask(method);
  expect(editor.project.has('ran')).toBe(false);
});
