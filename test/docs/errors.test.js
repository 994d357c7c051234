import { compile, template } from 'backslashc';
import { expect, test } from 'vitest';
import { CATALOGUE, SECTIONS } from '../../lib/compiler/diagnostics/catalogue.js';
import { code, generatedPage, section } from './markdown.js';

const INTRODUCTION = `# Errors and warnings

Each error and warning names a file, a line and a column, and has one of the codes below. Codes are stable; messages may
change. [The API](api.md#errors) lists an error's fields. The examples are HTML templates, rendered with no data.`;

const GROUPS = [
  ['While compiling', '', SECTIONS.compiling],
  ['Files and settings', '', SECTIONS.files],
  ['While rendering', 'With literal arguments, some of these are found while compiling.', SECTIONS.rendering],
  ['Warnings', 'The template compiles, but it is unlikely to mean what it says.', SECTIONS.warnings],
];

/** Hints are written for terminals, so all but their code spans is plain text. */
const plain = (hint) => hint.replace(/`[^`]*`|[\\<>*_[\]]/g, (found) => (found.length > 1 ? found : `\\${found}`));

const rowOf = ([name, { meaning, hint, example }]) => [code(name), meaning, plain(hint), example ? code(example) : ''];

const withExamples = (entries) =>
  Object.entries(entries).flatMap(([name, { example }]) => (example ? [[name, example]] : []));

test('docs/errors.md follows the catalogue', async () => {
  expect(GROUPS.flatMap(([, , entries]) => Object.keys(entries))).toEqual(Object.keys(CATALOGUE));
  const sections = GROUPS.map(([title, introduction, entries]) =>
    section(title, introduction, ['Code', 'Cause', 'What to do', 'Example'], Object.entries(entries).map(rowOf)),
  );
  const page = generatedPage('compiler/diagnostics/codes/', [INTRODUCTION, ...sections]);
  await expect(page).toMatchFileSnapshot('../../docs/errors.md');
});

test.each(withExamples(CATALOGUE).filter(([name]) => !(name in SECTIONS.warnings)))('%s: %s', (name, source) => {
  expect(() => template(source, { escape: 'html' })()).toThrow(expect.objectContaining({ code: name }));
});

test.each(withExamples(SECTIONS.warnings))('%s: %s', (name, source) => {
  expect(compile(source, { escape: 'html' }).warnings.map((warning) => warning.code)).toEqual([name]);
});
