// Makes a generated program a legal one: calls get their targets, and what an edition has no way to say is replaced.

const FILLER = ['string', ['literal', 'x']];

const isTree = (part) => Array.isArray(part);

function readsOf(tree) {
  if (!isTree(tree)) return [];
  return tree[0] === 'read' ? [tree[1][0]] : tree.flatMap(readsOf);
}

function include([, index, isComputed, bindings], { files, edition }) {
  if (index >= files.length) return FILLER;
  const reads = edition === 'modern' ? readsOf(files[index].body) : [];
  return ['included', index, isComputed, [...new Map(bindings.filter(([name]) => reads.includes(name)))]];
}

/** A macro's first parameter, `depth`, ends its recursion. */
function call([, choice, given, values, areEarly], { macros, macro }) {
  if (macro < 0 || macros.length === 0) return ['group', given];
  const index = choice % Math.min(macro + 1, macros.length);
  const { parameters, options } = macros[index];
  const named = options.map((name, i) => [name, values[i]]).filter(([, value]) => value);
  const invoke = (depth) => [
    'invoke',
    index,
    [['literal', depth], ...given.slice(0, parameters.length)],
    named,
    areEarly,
  ];
  return index < macro ? invoke(1) : ['if', [[['=', ['read', ['depth']], ['literal', 1]], invoke(0)]], undefined];
}

/** The modern reader refuses a test whose braces hold text, and a filter that ignores its element. */
function withVaryingTests(tree) {
  const [kind, first, second] = tree;
  const asTest = (test) => (['text', 'group', 'element'].includes(test[0]) ? ['string', test] : test);
  if (kind === 'if') return [kind, first.map(([test, body]) => [asTest(test), body]), second];
  if (kind === 'and' || kind === 'or' || kind === 'not') return [kind, ...tree.slice(1).map(asTest)];
  if (kind !== 'filter') return tree;
  return [kind, readsOf(first).includes('_') ? asTest(first) : ['and', asTest(first), ['read', ['_']]], second];
}

/** Classic has no positions after a dot, and modern refuses a field that `forloop` lacks. */
function legalPath(path, edition) {
  if (edition === 'classic') return path.filter((step) => !/\d/.test(step));
  return path.join('.') === 'forloop.a' ? ['forloop', 'indexz'] : path;
}

function linked(tree, position) {
  if (!isTree(tree)) return tree;
  if (tree[0] === 'read') return ['read', legalPath(tree[1], position.edition)];
  const parts = tree.map((part) => linked(part, position));
  const result =
    parts[0] === 'call' ? call(parts, position) : parts[0] === 'include' ? include(parts, position) : parts;
  if (result[0] === 'jump') return result[2] ? ['if', [[result[2], [result[1]]]], undefined] : [result[1]];
  if (position.edition !== 'modern') return result;
  if (result[0] !== 'group') return withVaryingTests(result);
  // Modern braces round several statements are text, so there a group cannot stand in a group.
  const statements = result[1].flatMap((statement) => (statement[0] === 'group' ? statement[1] : [statement]));
  return statements.length === 1 ? statements[0] : ['group', statements];
}

/** A modern jump stands in its own loop's body, outside arguments, and at the place in the HTML where that began. */
function withLegalJumps(tree, mayJump) {
  if (!isTree(tree)) return tree;
  const [kind, ...parts] = tree;
  const inside = (part) => withLegalJumps(part, mayJump);
  const apart = (part) => withLegalJumps(part, false);
  const branches = (pairs) => pairs.map(([test, body]) => [apart(test), inside(body)]);
  switch (kind) {
    case 'break':
    case 'continue':
      return mayJump ? tree : FILLER;
    case 'group':
      return [kind, parts[0].map(inside)];
    case 'if':
      return [kind, branches(parts[0]), inside(parts[1])];
    case 'match':
      return [kind, apart(parts[0]), branches(parts[1]), inside(parts[2])];
    case 'for':
      return [kind, parts[0], apart(parts[1]), withLegalJumps(parts[2], true), inside(parts[3])];
    case 'element':
      return [kind, parts[0], parts[0] === 'text' ? inside(parts[1]) : apart(parts[1])];
    default:
      return tree.map(apart);
  }
}

function resolved(tree, position) {
  const result = linked(tree, position);
  return position.edition === 'modern' ? withLegalJumps(result, false) : result;
}

export function resolve({ files: givenFiles, macros, main }) {
  const files = [];
  const unitOf = ({ body, edition, isInfix }, macro) => ({
    edition,
    isInfix,
    body: resolved(body, { files, macros, macro, edition }),
  });
  for (const file of givenFiles) files.push(unitOf(file, -1));

  function optionsOf({ options, defaults, edition }) {
    // Whether a default sees a later option's is not specified, and a literal one sees nothing.
    const fallbacks = defaults
      .map((tree) => resolved(tree, { files, macros, macro: -1, edition }))
      .toSorted((a, b) => (b[0] === 'literal') - (a[0] === 'literal'));
    return options.map((name, index) => [name, fallbacks[index]]);
  }

  return {
    files,
    macros: macros.map((macro, index) => ({
      ...unitOf(macro, index),
      parameters: ['depth', ...macro.parameters],
      options: optionsOf(macro),
    })),
    main: unitOf(main, macros.length),
  };
}
