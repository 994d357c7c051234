import { compile, template } from 'backslashc';
import { expect, test } from 'vitest';
import { CATALOGUE } from '../../lib/compiler/diagnostics/catalogue.js';
import { COMPILE_ERRORS } from '../../lib/compiler/diagnostics/codes/compile.js';
import { FILE_ERRORS } from '../../lib/compiler/diagnostics/codes/files.js';
import { RENDER_ERRORS } from '../../lib/compiler/diagnostics/codes/render.js';
import { WARNINGS } from '../../lib/compiler/diagnostics/codes/warnings.js';
import { code, generatedPage, section } from './markdown.js';

const INTRODUCTION = `# Errors and warnings

Each error and warning names a file, a line and a column, and has one of the codes below. Codes are stable; messages may
change. [The API](api.md#errors) lists an error's fields. The examples are HTML templates, rendered with no data.`;

const GROUPS = [
  ['While compiling', '', COMPILE_ERRORS],
  ['Files and settings', '', FILE_ERRORS],
  ['While rendering', 'With literal arguments, some of these are found while compiling.', RENDER_ERRORS],
  ['Warnings', 'The template compiles, but it is unlikely to mean what it says.', WARNINGS],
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

test.each(withExamples(CATALOGUE).filter(([name]) => !(name in WARNINGS)))('%s: %s', (name, source) => {
  expect(() => template(source, { escape: 'html' })()).toThrow(expect.objectContaining({ code: name }));
});

test.each(withExamples(WARNINGS))('%s: %s', (name, source) => {
  expect(compile(source, { escape: 'html' }).warnings.map((warning) => warning.code)).toEqual([name]);
});
