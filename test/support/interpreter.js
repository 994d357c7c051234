// The scope rules as plainly as they can be written, over the trees of programs.js, with a real chain of scopes.

/** The program is at fault, and the compiled one must fail too. */
export class Fault extends Error {}
/** The program does too much to be worth comparing. */
export class TooLong extends Error {}

const [BREAK, CONTINUE] = [new Fault('break'), new Fault('continue')];

const isTrue = (value) => value !== undefined && value !== null && value !== false;

function fault() {
  throw new Fault();
}

/** Objects become maps, which have no inherited keys. */
function fromData(value) {
  if (Array.isArray(value)) return value.map(fromData);
  if (typeof value !== 'object' || !value) return value;
  return new Map(Object.entries(value).map(([key, field]) => [key, fromData(field)]));
}

function show(value, isNested = false) {
  if (Array.isArray(value)) return `[${value.map((item) => show(item, true)).join(', ')}]`;
  if (value instanceof Map) return `{${[...value].map(([key, item]) => `"${key}": ${show(item, true)}`).join(', ')}}`;
  if (typeof value === 'string' && value.length > 10_000) throw new TooLong();
  if (!isNested || typeof value === 'number') return `${value ?? (value === null ? null : '')}`;
  return typeof value === 'string' ? `"${value}"` : `<${value === undefined ? 'nil' : value}>`;
}

function equal(a, b) {
  if (Array.isArray(a) && Array.isArray(b)) return a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (!(a instanceof Map && b instanceof Map)) return a === b;
  return a.size === b.size && [...a].every(([key, item]) => b.has(key) && equal(item, b.get(key)));
}

const unwrap = (tree) => (tree[0] === 'group' && tree[1].length === 1 ? unwrap(tree[1][0]) : tree);

/** The output of a resolved program, with nothing escaped. */
export function interpret({ files, macros, main }, data, isStrict) {
  const globals = fromData(data);
  const scopes = [globals];
  let steps = 0;

  const scopeOf = (name) => scopes.findLast((scope) => scope.has(name)) ?? globals;
  const listOf = (value) => (Array.isArray(value) ? value : fault());
  const optional = (tree) => run(unwrap(tree), false);
  const test = (tree) => isTrue(optional(tree));

  function within(entries, tree) {
    scopes.push(new Map(entries));
    try {
      return run(tree);
    } finally {
      scopes.pop();
    }
  }

  function fieldOf(object, key, isRequired) {
    if (object instanceof Map ? object.has(key) : object !== undefined && object !== null && fault()) {
      return object.get(key);
    }
    return isRequired ? fault() : undefined;
  }

  function loop(name, over, each, otherwise) {
    const value = run(over) ?? [];
    const items = value instanceof Map && !name ? [value] : listOf(value);
    const { length } = items;
    let output = '';
    try {
      for (const [i, element] of items.entries()) {
        const counts = { index: i + 1, indexz: i, rindex: length - i, rindexz: length - i - 1, length, element };
        const forloop = new Map(Object.entries({ first: i === 0, last: i === length - 1, ...counts }));
        const variables = name ? [[name, element]] : element instanceof Map ? element : [];
        try {
          output += show(within([...variables, ['forloop', forloop]], each));
        } catch (thrown) {
          if (thrown !== CONTINUE) throw thrown;
        }
      }
      if (otherwise) output += show(run(otherwise));
    } catch (thrown) {
      if (thrown !== BREAK) throw thrown;
    }
    return output;
  }

  function choose(branches, holds, otherwise) {
    const chosen = branches.find(([condition]) => holds(condition))?.[1] ?? otherwise;
    return chosen && run(chosen);
  }

  const forms = {
    text: (written) => written,
    literal: (value) => value,
    group: (items) => (items.length === 1 ? run(items[0]) : items.map((item) => show(run(item))).join('')),
    seq: (items) => items.map((item) => run(item)),
    object: (entries) => new Map(entries.map(([key, value]) => [key, run(value)])),
    range: (last) => Array.from({ length: last }, (_, i) => i + 1),
    set: (name, value) => void scopeOf(name).set(name, run(value)),
    if: (branches, otherwise) => choose(branches, test, otherwise),
    match(subject, cases, otherwise) {
      const value = run(subject);
      return choose(cases, (candidate) => equal(value, run(candidate)), otherwise);
    },
    and: (a, b) => test(a) && test(b),
    or(a, b) {
      const first = optional(a);
      const value = isTrue(first) ? first : optional(b);
      return isTrue(value) && value;
    },
    not: (a) => !test(a),
    default(a, b) {
      const [fallback, value] = [run(a), optional(b)];
      return value === undefined ? fallback : value;
    },
    '=': (a, b) => equal(run(a), run(b)),
    nil: (a) => void run(a),
    string: (a) => show(run(a)),
    shout: (a) => show(run(a)).toUpperCase(),
    for: loop,
    break() {
      throw BREAK;
    },
    continue() {
      throw CONTINUE;
    },
    invoke: (index, args) =>
      within(
        args.map((argument, i) => [macros[index].parameters[i], run(argument)]),
        macros[index].body,
      ),
    included: (index) => run(files[index]),
    map: (lambda, items) => listOf(run(items)).map((item) => within([['_', item]], lambda)),
    filter: (lambda, items) => listOf(run(items)).filter((item) => isTrue(within([['_', item]], lambda))),
    join: (separator, items) =>
      listOf(run(items))
        .map((item) => show(item))
        .join(separator),
    element: (place, content) =>
      place === 'text' ? `<b>${show(run(content))}</b>` : `<a title="${show(run(content))}"></a>`,
  };

  function run([kind, ...parts], isRequired = isStrict) {
    if (++steps > 5000) throw new TooLong();
    if (kind === 'index') return fieldOf(run(parts[0]), parts[1], isRequired);
    if (kind !== 'read') return forms[kind](...parts);
    return parts[0].reduce((object, key) => fieldOf(object, key, isRequired), scopeOf(parts[0][0]));
  }

  return show(run(main));
}
