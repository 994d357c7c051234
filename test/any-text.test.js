import { parse } from 'acorn';
import { compile, load } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CORE, PACKS } from '../lib/compiler/commands/table.js';
import { check } from './support/fuzz.js';
import { inMemory, VARIANTS } from './support/variants.js';

const words = (list) => list.split(/\s+/);
const command = (names) => fc.constantFrom(...names).map((name) => `\\${name} `);

const FORMS = words('if elsif else unless match case and or not set for in break continue var seq def . include');
const PIECES =
  words(String.raw`\ \\ { } \{ \{} \[] " ' "a" "" _ | : \# \<<< \>>> \delim \raw @ [ ] a b x xs o.a 0 1 -2.50
  0x1F 4. true null scale: on: \a \x \xs \o \o.a \_ \forloop \forloop.index \constructor \m \t1 part <b> </b> <a href="
  <p title=" "> <script> </script> <style> <!-- --> ${'`'} $ */ é 😀`);

const piece = fc.oneof(
  { weight: 10, arbitrary: fc.constantFrom(...PIECES) },
  { weight: 8, arbitrary: fc.constantFrom(' ', ' ', ' ', '\n', '\r\n', '\u2028', '\ud800', '\0') },
  { weight: 4, arbitrary: command(FORMS) },
  { weight: 3, arbitrary: command(CORE.keys()) },
  {
    weight: 1,
    arbitrary: command([...PACKS.values()].flatMap(({ commands }) => commands.map(({ names }) => names[0]))),
  },
  { weight: 1, arbitrary: fc.string({ unit: 'binary', maxLength: 3 }) },
);

const { run } = fc.letrec((tie) => ({
  run: fc
    .array(fc.oneof({ maxDepth: 3 }, piece, piece, piece, tie('group')), { maxLength: 7 })
    .map((pieces) => pieces.join('')),
  group: tie('run').map((inner) => `{${inner}}`),
}));

const text = fc
  .tuple(fc.constantFrom('', '', '\\use extras ', '\\use charcoal ', '\\def m a {<i>\\a</i>}'), run)
  .map((parts) => parts.join(''));

const settings = fc.record({
  escape: fc.constantFrom('html', 'none'),
  strict: fc.boolean(),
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
