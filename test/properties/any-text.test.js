import { parse } from 'acorn';
import { applyEdits, compile, check as diagnose, load } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CORE, PACKS, PIPE_ONLY } from '../../lib/compiler/commands/table.js';
import { check } from '../support/fuzz.js';
import { inMemory, VARIANTS } from '../support/variants.js';

const words = (list) => list.split(/\s+/);
const command = (names) => fc.constantFrom(...names).map((name) => `\\${name} `);

const FORMS = words('if elsif else unless match case and or not set for in break continue var seq def . include');
const PIECES =
  words(String.raw`\ \\ { } \{ \{} \[] " ' "a" "" _ | : \# \<<< \>>> \delim \raw @ [ ] a b x xs o.a 0 1 -2.50
  0x1F 4. true null scale: on: \a \x \xs \o \o.a \_ \forloop \forloop.index \constructor \m \t1 part <b> </b> <a href="
  <p title=" "> <script> </script> <style> <!-- --> ${'`'} $ */ é 😀 ( ) == != < > && ! , in not and or else raw: p: xs.0 x.length --- \use`);

const piece = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 8, arbitrary: fc.constantFrom(' ', ' ', ' ', '\n', '\r\n', '\u2028', '\ud800', '\0') },
  { weight: 4, arbitrary: command(FORMS) },
  { weight: 3, arbitrary: command(CORE.keys()) },
  {
    weight: 1,
    arbitrary: command([...PACKS.values()].flatMap(({ commands }) => commands.map(({ names }) => names[0]))),
  },
  { weight: 2, arbitrary: fc.constantFrom(...PIPE_ONLY.keys(), ...CORE.keys()).map((name) => ` | ${name} `) },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
);

const { run } = fc.letrec((tie) => ({
  run: fc
    .array(fc.oneof({ maxDepth: 3 }, piece, piece, piece, tie('group')), { maxLength: 7 })
    .map((pieces) => pieces.join('')),
  group: tie('run').map((inner) => `{${inner}}`),
}));

const text = fc
  .tuple(
    fc.constantFrom(
      '',
      '',
      '\\use extras ',
      '\\use charcoal ',
      '\\def m a {<i>\\a</i>}',
      '\\def m a p: {\\a} {\n\\p\n}',
      '\\for \\in x xs {',
    ),
    run,
  )
  .map((parts) => parts.join(''));

const settings = fc.record({
  escape: fc.constantFrom('html', 'none'),
  edition: fc.constantFrom('classic', 'modern'),
  strict: fc.constantFrom(true, false, undefined),
  untrusted: fc.boolean(),
});

const DATA = { a: 2, x: '<x>', xs: [1, { a: 3 }], o: { a: 'b' } };

function compileAndRender(source, part, options, variant) {
  try {
    const result = compile(source, { ...inMemory({ 'part.backslash': part }), ...options, ...variant });
    parse(result.code, { ecmaVersion: 2022, sourceType: 'module' });
    expect(result.map.sources[0]).toBe('main.backslash');
    load(result)(DATA);
  } catch (error) {
    if (error.name !== 'BackslashError') throw error;
    expect(error.code, error.message).not.toMatch(/internal-error|data-threw/);
    expect(error).toMatchObject({ file: expect.any(String), line: expect.any(Number), hint: expect.any(String) });
  }
}

test('any text ends in a module that parses and runs, or in a coded error', () => {
  check(fc.property(text, run, settings, fc.constantFrom(...Object.values(VARIANTS)), compileAndRender), 2000);
}, 600_000);

function compareWithCompile(source, part, settings) {
  const options = { ...inMemory({ 'part.backslash': part }), ...settings };
  const diagnostics = diagnose(source, options);
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ code }) => code)).not.toContain('internal-error');
  if (errors.length === 0) expect(compile(source, options).warnings).toEqual(diagnostics);
  else expect(() => compile(source, options)).toThrow(errors[0].message);
  const own = diagnostics.filter(({ file }) => file === options.filename);
  if (own.some(({ edits }) => edits)) expect(applyEdits(source, own)).not.toBe(source);
}

test('for any text, check begins with the error that compile throws', () => {
  check(fc.property(text, run, settings, compareWithCompile), 1000);
}, 600_000);
