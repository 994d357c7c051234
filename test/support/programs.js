// Whole programs as trees of `[kind, ...parts]`. Names are few, so that scopes collide.
import fc from 'fast-check';

export { resolve } from './programs/resolve.js';
export { sourcesOf } from './programs/sources.js';

const SCALARS = ['a', 'a', 'b', 'b', 'c', 'constructor', '__proto__', 'data', 'length'];
const PARAMETERS = [[], ['a'], ['b', 'xs'], ['constructor', 'c']];

const OPTIONS = [[], [], ['data'], ['length', 'o']];

const pick = (...choices) => fc.constantFrom(...choices);
const node = (kind, ...parts) => fc.tuple(fc.constant(kind), ...parts);
const weighted = (options, ...entries) =>
  fc.oneof(options, ...entries.map(([weight, arbitrary]) => ({ weight, arbitrary })));

const name = pick(...SCALARS);
const field = pick('a', 'b', 'constructor', 'xs');
const literal = node('literal', pick(0, 1, 2, 'x', '', '<i>y</i>', true, false, null));
const read = weighted(
  {},
  [10, node('read', fc.tuple(name))],
  [2, node('read', fc.tuple(pick('_', 'xs', 'o', 'p', 'forloop')))],
  [3, node('read', fc.tuple(pick('o', 'p'), field))],
  [1, node('read', pick(['xs', 'length'], ['a', 'length'], ['xs', '0'], ['rows', '1', 'a']))],
  [2, node('read', fc.tuple(pick('forloop'), pick('index', 'first', 'last', 'rindex', 'element', 'length', 'a')))],
);
const text = node('text', pick('x', 'y ', 'é😀', '<br>', ', '));
const leaf = weighted({}, [6, read], [2, literal], [2, text]);

const { statement } = fc.letrec((tie) => {
  const any = tie('statement');
  const maybe = fc.option(any, { nil: undefined, freq: 2 });
  const list = tie('list');
  const several = (item, maxLength) => fc.array(item, { maxLength });
  const shallow = { depthIdentifier: 'program', maxDepth: 5, depthSize: 'medium' };
  return {
    list: weighted(
      shallow,
      [4, node('read', pick(['xs'], ['rows']))],
      [4, node('seq', several(any, 3))],
      [2, node('seq', several(tie('object'), 3))],
      [1, node('range', pick(0, 1, 3))],
      [2, node('map', any, list)],
      [2, node('filter', any, list)],
    ),
    object: node('object', several(fc.tuple(name, any), 2)),
    statement: weighted(
      shallow,
      [8, leaf],
      [8, node('group', several(any, 4))],
      [6, node('set', pick(...SCALARS, 'p', '_', 'forloop'), any)],
      [1, node('set', pick('xs'), list)],
      [4, node('if', fc.array(fc.tuple(any, any), { minLength: 1, maxLength: 2 }), maybe)],
      [1, node('match', any, fc.array(fc.tuple(literal, any), { minLength: 1, maxLength: 2 }), maybe)],
      [2, fc.tuple(pick('and', 'or', 'default', '='), any, any)],
      [1, fc.tuple(pick('not', 'nil', 'string', 'shout'), any)],
      [
        7,
        node('for', pick(undefined, undefined, 'p', 'a', 'constructor'), list, node('group', several(any, 4)), maybe),
      ],
      [1, node('for', pick(undefined), tie('object'), any, maybe)],
      [2, node('jump', pick('break', 'continue'), fc.option(read, { nil: undefined }))],
      [1, fc.tuple(pick('upcase', 'size'), read)],
      [8, node('call', fc.nat(5), fc.tuple(any, any), fc.tuple(maybe, maybe), fc.boolean())],
      [3, node('include', fc.nat(1), fc.boolean(), several(fc.tuple(name, any), 2))],
      [3, node('join', pick('-', '<br>'), list)],
      [1, node('index', tie('object'), field)],
      [1, list],
      [2, node('element', pick('text', 'text', 'attribute'), any)],
    ),
  };
});

const body = fc.array(statement, { minLength: 1, maxLength: 4 }).map((statements) => ['group', statements]);

const scalar = pick(0, 7, 'd', '<&">', '', true, false, null, undefined);
const record = (entries) => fc.array(entries, { maxLength: 4 }).map(Object.fromEntries);
const row = record(fc.tuple(name, scalar));

/** The modern edition refuses a name that the data lacks, so most data has them all. */
const complete = fc.tuple(...SCALARS.map(() => scalar)).map((values) => SCALARS.map((key, i) => [key, values[i]]));
const variables = weighted(
  {},
  [1, row],
  [2, complete.map((entries) => Object.fromEntries([...entries, ['_', 1], ['forloop', null]]))],
);

const data = fc
  .tuple(variables, fc.array(fc.oneof(scalar, row), { maxLength: 3 }), fc.array(row, { maxLength: 3 }), row, row)
  .map(([fields, xs, rows, o, p]) => ({ ...fields, xs, rows, o, p }));

/**
 * Files come first, then macros, then the main body. Each may use what is before it, and a macro also itself.
 * Each of them is in one of `editions`; a modern one is written with infix tests and pipes, or without.
 */
export function programsIn(...editions) {
  const unit = { body, edition: pick(...editions), isInfix: fc.boolean() };
  const fallback = weighted({}, [1, literal], [1, statement]);
  const head = { parameters: pick(...PARAMETERS), options: pick(...OPTIONS), defaults: fc.tuple(fallback, fallback) };
  return fc.record({
    files: fc.tuple(fc.record(unit), fc.record(unit)),
    macros: fc.array(fc.record({ ...head, ...unit }), { maxLength: 3 }),
    main: fc.record(unit),
    data: weighted({}, [9, data], [1, fc.constant({})]),
  });
}

export const program = programsIn('classic');
