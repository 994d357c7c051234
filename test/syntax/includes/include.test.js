import { symlinkSync } from 'node:fs';
import { compile, compileFile, load } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { Project } from '../../support/project.js';
import { errorOf, failure, inMemory, rendered } from '../../support/variants.js';

const { raw } = String;

const onDisk = (project) => ({ filename: project.path('site/main.backslash') });
const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('encodings', () => {
  const TEXT = 'café 😀\r\n{\\x}!';

  test.each([
    ['UTF-8', Buffer.from(TEXT)],
    ['UTF-8 with a mark', Buffer.from(`\uFEFF${TEXT}`)],
    ['UTF-16LE', utf16(`\uFEFF${TEXT}`)],
    ['UTF-16BE', utf16(`\uFEFF${TEXT}`).swap16()],
    ['UTF-16LE without a mark', utf16(TEXT)],
    ['UTF-16BE without a mark', utf16(TEXT).swap16()],
  ])('%s is read, by both ways in', (_, bytes) => {
    const project = new Project({ 'site/part.backslash': bytes });
    expect(rendered(raw`[\include "part"]`, { x: 1 }, onDisk(project))).toBe('[café 😀\r\n1!]');
    expect(load(compileFile(project.path('site/part.backslash')))({ x: 1 })).toBe('café 😀\r\n1!');
  });

  const legacy = () => onDisk(new Project({ 'site/old.bac': Buffer.from('a\r\ncaf\xe9 \x80', 'latin1') }));

  test('charset: names another one', () => {
    expect(rendered(raw`\include old charset: windows-1252`, {}, legacy())).toBe('a\r\ncafé €');
  });

  test('other bytes are an error at their place', () => {
    const error = failure(raw`\include old`, {}, legacy());
    expect(error).toMatchObject({ code: 'bad-encoding', file: expect.stringMatching(/old\.bac$/), line: 2, column: 4 });
    expect(failure(raw`\include old charset: martian`, {}, legacy())).toMatchObject({
      code: 'bad-encoding',
      column: 23,
    });
  });
});

describe('paths', () => {
  const options = inMemory(
    {
      'top.backslash': 'top',
      'a b/名.bac': raw`\include "./near"\include "../top"\include top`,
      'a b/near.backslash': 'near',
      'head.html.backslash': 'head',
      'icon.svg': 'icon',
      'LOUD.BAC': 'loud',
    },
    'main.html.backslash',
  );

  test.each([
    ['"a b/名"', 'neartoptop'],
    [raw`"a b\\near.backslash"`, 'near'],
    [raw`".\\top"`, 'top'],
    ['"a b/../top"', 'top'],
    ['head', 'head'],
    ['head.html', 'head'],
    ['icon.svg', 'icon'],
    ['LOUD.BAC', 'loud'],
    ['{top}', 'top'],
  ])('%s', (path, text) => {
    expect(rendered(`\\include ${path}`, {}, options)).toBe(text);
  });

  test.each([
    ['"../site2/top"', 'include-outside-root'],
    [raw`"a b\\..\\..\\top"`, 'include-outside-root'],
    ['"/top"', 'include-outside-root'],
    [raw`"C:\\top"`, 'include-outside-root'],
    [raw`{../\x}`, 'include-outside-root'],
    ['"a b"', 'include-not-found'],
    ['""', 'include-not-found'],
    [raw`"top\u0000"`, 'include-not-found'],
    ['5', 'wrong-type'],
  ])('%s is %s', (path, code) => {
    expect(failure(`\\include ${path}`, {}, options).code).toBe(code);
  });

  test('are listed as dependencies', () => {
    expect(compile(raw`\include "a b/名"`, options).dependencies).toEqual([
      '/site/a b/名.bac',
      '/site/a b/near.backslash',
      '/site/top.backslash',
    ]);
  });
});

describe('symbolic links', () => {
  function linked() {
    const project = new Project({ 'site/cards/a.backslash': 'A', 'outside/secret.backslash': 'secret' });
    const links = {
      'site/cards/alias.backslash': 'a.backslash',
      'site/cards/leak.backslash': '../../outside/secret.backslash',
      'site/cards/circle.backslash': 'circle.backslash',
      'site/cards/up': '..',
      'site/out': '../outside',
      mirror: 'site',
    };
    for (const [name, target] of Object.entries(links)) symlinkSync(target, project.path(name));
    return project;
  }

  test('are followed inside the root, which may be one itself', () => {
    const options = { include: linked().path('mirror') };
    expect(rendered(raw`\include cards/alias\include {cards/\kind}`, { kind: 'alias' }, options)).toBe('AA');
  });

  test.each([
    ['cards/leak', 'include-outside-root'],
    ['out/secret', 'include-outside-root'],
    ['cards/circle', 'cannot-read'],
    [raw`{cards/\kind}`, 'unknown-include'],
  ])('%s is %s', (path, code) => {
    expect(failure(`\\include ${path}`, { kind: 'leak' }, onDisk(linked())).code).toBe(code);
  });
});

describe('what a file shares with its includer', () => {
  const options = inMemory({
    'library.backslash': raw`\def em x {*\x*}\set colour red`,
    'own.backslash': raw`\delim @ [ ]
@x{}`,
    'uses.backslash': raw`\m`,
    'bracketed.backslash': '@x[!]',
    'tree.backslash': raw`\name\for kids {(\include "tree")}`,
    'stop.backslash': raw`\if \= \i 2 \break`,
    'size.backslash': raw`\size "ab"`,
  });

  test.each([
    ['macros and variables come back', raw`\include library \em \colour`, ' *red*'],
    ['delimiters go in', raw`\delim @ [ ] @include bracketed`, ' 1!'],
    ['delimiters do not come back', raw`\include own {\x}`, '\n1{} 1'],
    [
      'each include sees the macros of its place',
      raw`\include uses\def m {a}\include uses\def m {b}\include uses`,
      'Mab',
    ],
    ['parameters hide commands there too', raw`\include size\def f size {\include size}\f 7`, '27"ab"'],
    ['it may include itself', raw`\include tree`, 'a(b(c))'],
    ['it may leave a loop', raw`\for \in i \.. 1 3 {\i\include stop}`, '1'],
  ])('%s', (_, source, text) => {
    const data = { x: 1, m: 'M', name: 'a', kids: [{ name: 'b', kids: [{ name: 'c', kids: [] }] }] };
    expect(rendered(source, data, options)).toBe(text);
  });
});

describe('a computed path', () => {
  const options = inMemory({
    'cards/a.backslash': raw`A\def m {macro}`,
    'cards/deep/b.bac': raw`B\x`,
    'cards/3.backslash': 'three',
    'cards/note.txt': '{',
    'other.backslash': '{',
  });

  test.each([
    [raw`{cards/\kind}\m`, 'a', 'A'],
    [raw`{cards/\kind}`, 'deep/b', 'B1'],
    [raw`{cards/\kind}`, raw`deep\b.bac`, 'B1'],
    [raw`{./cards/{\kind}.backslash}`, 'a', 'A'],
    [raw`\+ "cards/" \kind`, 'a', 'A'],
    [raw`{cards/\+ \kind 1}`, 2, 'three'],
    [raw`\if kind cards/a \else cards/3`, false, 'three'],
  ])('%s with %j', (path, kind, text) => {
    expect(rendered(`\\include ${path}`, { kind, x: 1 }, options)).toBe(text);
  });

  test.each(['../other', 'note.txt', 'none', '', '__proto__'])('cannot choose %j', (kind) => {
    expect(failure(raw`\include {cards/\kind}`, { kind }, options).code).toBe('unknown-include');
  });
});

describe('readFile', () => {
  const reading = (readFile) => ({ include: '/nowhere', readFile });

  test('may give bytes', () => {
    expect(
      rendered(
        raw`\include a.txt`,
        {},
        reading(() => utf16('\uFEFFé')),
      ),
    ).toBe('é');
  });

  test.each([
    ['include-not-found', () => null],
    ['include-not-found', () => JSON.parse('')],
    ['cannot-read', () => Buffer.alloc(-1)],
    ['cannot-read', async () => 'a'],
    ['cannot-read', () => 5],
  ])('gives %s for %s', (code, readFile) => {
    expect(failure(raw`\include a`, {}, reading(readFile)).code).toBe(code);
  });

  test('needs listFiles for a computed path', () => {
    expect(
      failure(
        raw`\include {a/\x}`,
        {},
        reading(() => 'a'),
      ).hint,
    ).toContain('listFiles');
  });
});

test('compileFile names a file that is missing', () => {
  expect(errorOf(() => compileFile('no-such.bac'))).toMatchObject({ code: 'cannot-read', file: 'no-such.bac' });
});
