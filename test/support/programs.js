// Whole programs as trees of `[kind, ...parts]`, and their source text. Names are few, so that scopes collide.
import fc from 'fast-check';

const SCALARS = ['a', 'a', 'b', 'b', 'c', 'constructor', '__proto__', 'data', 'length'];
const PARAMETERS = [[], ['a'], ['b', 'xs'], ['constructor', 'c']];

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
      [1, node('match', any, several(fc.tuple(literal, any), 2), maybe)],
      [2, fc.tuple(pick('and', 'or', 'default', '='), any, any)],
      [1, fc.tuple(pick('not', 'nil', 'string', 'shout'), any)],
      [
        7,
        node('for', pick(undefined, undefined, 'p', 'a', 'constructor'), list, node('group', several(any, 4)), maybe),
      ],
      [1, node('for', pick(undefined), tie('object'), any, maybe)],
      [2, node('jump', pick('break', 'continue'), fc.option(read, { nil: undefined }))],
      [8, node('call', fc.nat(5), fc.tuple(any, any))],
      [2, node('include', fc.nat(1), fc.boolean())],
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

const data = fc
  .tuple(row, fc.array(fc.oneof(scalar, row), { maxLength: 3 }), fc.array(row, { maxLength: 3 }), row, row)
  .map(([fields, xs, rows, o, p]) => ({ ...fields, xs, rows, o, p }));

/** Files come first, then macros, then the main body. Each may use what is before it, and a macro also itself. */
export const program = fc.record({
  files: fc.tuple(body, body),
  macros: fc.array(fc.record({ parameters: pick(...PARAMETERS), body }), { maxLength: 3 }),
  main: body,
  data: fc.oneof({ weight: 4, arbitrary: data }, { weight: 1, arbitrary: fc.constant({}) }),
});

/** What a call or an include in `position` stands for, in terms of the other kinds. */
function link([kind, choice, detail], { macros, macro, file }) {
  if (kind === 'include') return choice < file ? ['included', choice, detail] : ['text', 'x'];
  if (macro < 0 || macros.length === 0) return ['group', detail];
  const index = choice % Math.min(macro + 1, macros.length);
  const args = detail.slice(0, macros[index].parameters.length);
  if (index < macro) return ['invoke', index, [['literal', 1], ...args]];
  return [
    'if',
    [
      [
        ['=', ['read', ['depth']], ['literal', 1]],
        ['invoke', index, [['literal', 0], ...args]],
      ],
    ],
    undefined,
  ];
}

function linked(tree, position) {
  if (!Array.isArray(tree)) return tree;
  const parts = tree.map((part) => linked(part, position));
  if (parts[0] === 'call' || parts[0] === 'include') return link(parts, position);
  if (parts[0] !== 'jump') return parts;
  return parts[2] ? ['if', [[parts[2], [parts[1]]]], undefined] : [parts[1]];
}

/** The program with every call resolved. A macro's first parameter, `depth`, ends its recursion. */
export function resolve({ files, macros, main }) {
  return {
    files: files.map((tree, file) => linked(tree, { macros, macro: -1, file })),
    macros: macros.map(({ parameters, body: tree }, macro) => ({
      parameters: ['depth', ...parameters],
      body: linked(tree, { macros, macro, file: files.length }),
    })),
    main: linked(main, { macros, macro: macros.length, file: files.length }),
  };
}

const MACROS = ['one', 'two', 'three'];

const all = (trees) => trees.map(print).join(' ');
const otherwise = (tree) => (tree ? ` \\else ${print(tree)}` : '');

const FORMS = {
  text: (written) => written,
  literal: (value) => `\\lit ${JSON.stringify(value)}`,
  read: (path) => `\\${path.join('.')}`,
  group: (statements) => statements.map(print).join(''),
  seq: (items) => `\\seq {${all(items)}}`,
  object: (entries) =>
    entries.length ? `\\{${entries.map(([key, value]) => `${key} ${print(value)}`).join(' ')}}` : '\\{}',
  range: (last) => `\\.. 1 ${last}`,
  set: (target, value) => `\\set ${target} ${print(value)}`,
  if: (branches, last) => `\\if ${branches.map(all).join(' \\elsif ')}${otherwise(last)}`,
  match: (subject, cases, last) =>
    `\\match ${print(subject)}${cases.map((each) => ` \\case ${all(each)}`).join('')}${otherwise(last)}`,
  for: (variable, over, each, last) =>
    `\\for ${variable ? `\\in ${variable} ` : ''}${all([over, each])}${otherwise(last)}`,
  invoke: (index, args) => `\\${MACROS[index]} ${all(args)}`,
  included: (index, isComputed) => (isComputed ? `\\include {part\\+ ${index} 0}` : `\\include part${index}`),
  join: (separator, items) => `\\lit ${print(items)} | join "${separator}"`,
  index: (target, key) => `\\. ${print(target)} ${key}`,
  shout: (value) => `\\string ${print(value)} | upcase`,
  element: (place, content) => (place === 'text' ? `<b>${print(content)}</b>` : `<a title="${print(content)}"></a>`),
};

/** Braces keep each node apart from its neighbours, and a group of one statement has that statement's value. */
function print([kind, ...parts]) {
  return `{${FORMS[kind]?.(...parts) ?? `\\${kind} ${all(parts)}`}}`;
}

/** A resolved program's text, and that of its files by name. */
export function sourcesOf({ files, macros, main }) {
  const definitions = macros.map((macro, i) => `\\def ${MACROS[i]} ${macro.parameters.join(' ')} ${print(macro.body)}`);
  return {
    source: definitions.join('') + print(main),
    files: Object.fromEntries(files.map((tree, index) => [`part${index}.backslash`, print(tree)])),
  };
}
