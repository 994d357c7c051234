import { compile } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { inMemory, rendered } from '../../support/variants.js';
import { diagnosticsOf, failureOf, raw, textOf } from '../cases.js';

describe('bound names', () => {
  const files = {
    '_date.backslash': '\\use classic\n\\date',
    '_outer.backslash': raw`\include "_date"`,
    'cards/_a.backslash': raw`A\kind`,
    'cards/_b.backslash': 'B',
  };

  test.each([
    ['hide a command, in a classic file too', raw`\include "_date" date: a`, '1'],
    ['reach the includes of the file', raw`\include "_outer", date: b`, '2'],
    ['do not change a computed path', raw`\set kind "a"\include {cards/_\kind} kind: "b"`, 'Ab'],
    ['go on after a comma', '\\include "cards/_a" charset: utf-8,\n  kind: 1', 'A1'],
  ])('%s', (_, source, output) => expect(textOf(source, files)).toBe(output));

  test('must be read', () => {
    const error = failureOf(raw`\include "cards/_a" knid: 1`, files);
    expect(error).toMatchObject({ code: 'unread-binding', column: 21, hint: 'Did you mean kind?' });
  });

  test('on the next line draw a warning', () => {
    expect(diagnosticsOf('\\include "cards/_a"\n  kind: "x"', files)).toMatchObject([{ code: 'read-as-text' }]);
  });
});

describe('raw files', () => {
  const files = { 'a.svg': '\\a {}\n', 'b.svg': 'b' };

  test.each(['classic', 'modern'])('are written as they are in %s', (edition) => {
    expect(textOf(raw`\include "a.svg" raw: true`, files, { edition })).toBe('\\a {}\n');
  });

  test('may be chosen while rendering', () => {
    expect(textOf(raw`\set icon "b"\include {{\icon}.svg} raw: true`, files)).toBe('b');
  });

  test('cannot be asked for by data', () => {
    expect(failureOf(raw`\include "a.svg" raw: on`, files).code).toBe('bad-value');
  });
});

describe('several roots', () => {
  const files = {
    'own/_a.backslash': 'own',
    'theme/_a.backslash': 'theme',
    'theme/_b.backslash': raw`b+\include "_a"`,
  };
  const include = ['/site/own', '/site/theme'];

  test.each([
    [raw`\include "_a" \include "_b"`, 'own b+own'],
    [raw`\for k in \seq {"a" "b"} {\include {_\k};}`, 'own;b+own;'],
  ])('are searched in order: %s', (source, output) => expect(textOf(source, files, { include })).toBe(output));

  test('cannot be left', () => {
    expect(failureOf(raw`\include "../x"`, files, { include }).code).toBe('include-outside-root');
  });
});

describe('packages', () => {
  const files = {
    'node_modules/@acme/ui/package.json': '{"backslash": {"edition": "modern"}}',
    'node_modules/@acme/ui/_button.backslash': raw`\a \include "_icon"`,
    'node_modules/@acme/ui/_icon.backslash': 'theirs',
    'node_modules/@acme/ui/_escape.backslash': raw`\include "../../../_icon"`,
    'node_modules/old/package.json': '{}',
    'node_modules/old/_p.backslash': raw`\a \b`,
    '_icon.backslash': 'ours',
  };

  test('have their own root and edition', () => {
    expect(textOf(raw`\include "@acme/ui/_button"`, files, { edition: 'classic' })).toBe('1 theirs');
    expect(textOf(raw`\include "old/_p"`, files)).toBe('12');
  });

  test('come after the root', () => {
    expect(textOf(raw`\include "old/_p"`, { ...files, 'old/_p.backslash': 'ours' })).toBe('ours');
  });

  test('name their files by the package', () => {
    const { sources } = compile(raw`\include "@acme/ui/_icon"`, inMemory(files));
    expect(sources.map(({ name }) => name)).toEqual(['main.backslash', '@acme/ui/_icon.backslash']);
  });

  test.each([
    ['@acme/ui/_escape', {}, 'include-outside-root'],
    ['@acme/ui/_none', {}, 'include-not-found'],
    ['@acme/ui/_icon', { untrusted: true }, 'not-allowed'],
    ['old/_p', { untrusted: true }, 'include-not-found'],
  ])('refuse %s with %o', (path, options, code) => {
    expect(failureOf(`\\include "${path}"`, files, options).code).toBe(code);
  });
});

describe('front matter', () => {
  const html = { filename: '/site/page.html.backslash', escape: 'auto' };
  const head = '---\nname: Bo\ntitle: <b>\nprice: 1.50\nnav:\n  - { to: /a }\n---\n';

  test('gives defaults under the data, and stays data', () => {
    const source = `\\use modern\n${head}${raw`\name \title \price \nav.0.to \include "_p"`}`;
    expect(textOf(source, { '_p.backslash': raw`\price` }, html)).toBe('Ada &lt;b&gt; 1.50 /a 1.50');
  });

  test('merges objects at every depth', () => {
    const source = `---\nsite: { name: N, lang: en, logo: { src: a, alt: b } }\n---\n${raw`\site | values | take 2 \site.logo.src\site.logo.alt\site.year`}`;
    const page = (site) => rendered(source, { site }, { ...html, edition: 'modern' });
    expect(page({ lang: 'fr', logo: new Map([['alt', '<']]), year: 1 })).toMatch(/N.*fr.* a&lt;1$/);
    expect(page(undefined)).toMatch(/N.*en.* ab$/);
  });

  test('takes the place of null, as default does', () => {
    const source = `---\ntitle: T\nsite: { name: N }\n---\n<p>${raw`\title \site.name`}`;
    for (const site of [null, { name: null }])
      expect(rendered(source, { title: null, site }, { ...html, edition: 'modern' })).toBe('<p>T N');
  });

  test('is text in the classic edition', () => {
    expect(textOf('---\na: 1\n---\nx', {}, { ...html, edition: 'classic' })).toBe('---\na: 1\n---\nx');
  });

  test('has its errors in the template', () => {
    expect(failureOf('\\use modern\n---\na: 1\na: 2\n---\n', {}, html)).toMatchObject({ code: 'bad-data', line: 4 });
  });
});
