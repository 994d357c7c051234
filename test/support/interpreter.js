// The rules of both editions as plainly as they can be written, over the trees of programs.js, with a real chain of scopes.
import { EDITIONS, equal, Fault, fault, fromData, isNothing, show, sizeOf, TooLong } from './programs/values.js';

export { Fault, TooLong };

/** A fault if no loop catches it. */
class Jump extends Fault {
  constructor(kind, keepsOutput) {
    super(kind);
    this.keepsOutput = keepsOutput;
  }
}

const unwrap = (tree) => (tree[0] === 'group' && tree[1].length === 1 ? unwrap(tree[1][0]) : tree);

const isLiteral = ([kind, parts]) =>
  kind === 'literal' || kind === 'text' || (kind === 'group' && parts.every(([part]) => part === 'text'));

/** The output of a resolved program, with nothing escaped. `strict` is true, false or absent. */
export function interpret({ files, macros, main }, data, strict) {
  const globals = fromData(data);
  const scopes = [globals];
  let edition;
  let output = '';
  let steps = 0;

  const scopeOf = (name) => scopes.findLast((scope) => scope.has(name)) ?? globals;
  const listOf = (given) => (Array.isArray(given) ? given : fault());
  const plain = (tree) => edition.plain(value(tree));
  const optional = (tree) => (unwrap(tree)[0] === 'read' ? read(unwrap(tree)[1], true) : value(unwrap(tree), true));
  const test = (tree) => edition.isTrue(optional(tree));
  /** For a command that cannot use nil. */
  const unlessNil = (given, use) => (edition.isModern && isNothing(given) ? undefined : use(given));

  function within(entries, run) {
    scopes.push(new Map(entries));
    try {
      return run();
    } finally {
      scopes.pop();
    }
  }

  function inUnit(unit, run) {
    const outer = edition;
    edition = EDITIONS[unit.edition];
    try {
      return run(unit.body);
    } finally {
      edition = outer;
    }
  }

  function fieldOf(object, key, isOptional) {
    if (object instanceof Map ? object.has(key) : !isNothing(object) && fault()) return object.get(key);
    return strict && !isOptional ? fault() : undefined;
  }

  function stepOf(whole, step, isOptional) {
    if (!edition.isModern || whole instanceof Map) return fieldOf(whole, step, isOptional);
    if (step === 'length') return isNothing(whole) ? 0 : sizeOf(whole);
    const isElement = /\d/.test(step) && Array.isArray(whole);
    return fieldOf(isElement ? new Map(Object.entries(whole)) : whole, step, isOptional);
  }

  function read([name, ...path], isOptional = false) {
    const scope = scopeOf(name);
    if (!scope.has(name) && !isOptional && (strict ?? edition.isModern)) fault();
    const next = name === 'forloop' ? fieldOf : stepOf;
    return path.reduce((whole, step) => next(whole, step, isOptional), scope.get(name));
  }

  /** Runs a part of a loop, and gives the jump that ended it. */
  function untilJump(run) {
    const before = output;
    try {
      run();
    } catch (thrown) {
      if (!(thrown instanceof Jump)) throw thrown;
      if (!thrown.keepsOutput) output = before;
      return thrown;
    }
  }

  function loop(name, over, each, otherwise) {
    const subject = value(over) ?? [];
    const items = subject instanceof Map && !name ? [subject] : listOf(subject);
    const { length } = items;
    for (const [i, element] of items.entries()) {
      const counts = { index: i + 1, indexz: i, rindex: length - i, rindexz: length - i - 1, length, element };
      const forloop = new Map(Object.entries({ first: i === 0, last: i === length - 1, ...counts }));
      const variables = name ? [[name, element]] : element instanceof Map ? element : [];
      const jump = untilJump(() => within([...variables, ['forloop', forloop]], () => write(each)));
      if (jump?.message === 'break') return;
    }
    if (!otherwise) return;
    if (edition.isModern) return void (length === 0 && write(otherwise));
    const jump = untilJump(() => write(otherwise));
    if (jump?.message === 'continue') throw jump;
  }

  function choose(branches, holds, otherwise, run) {
    const chosen = branches.find(([condition]) => holds(condition))?.[1] ?? otherwise;
    return chosen && run(chosen);
  }

  /** These pass on to a body, which `run` writes or evaluates. */
  const passing = {
    if: (run, branches, otherwise) => choose(branches, test, otherwise, run),
    match(run, subject, cases, otherwise) {
      const given = plain(subject);
      return choose(cases, (candidate) => equal(given, plain(candidate)), otherwise, run);
    },
    invoke(run, index, args, options) {
      const macro = macros[index];
      const given = [...args.map((argument, i) => [macro.parameters[i], argument]), ...options];
      const fillAndRun = (body) => {
        const scope = scopes.at(-1);
        for (const [name, fallback] of macro.options) if (!scope.has(name)) scope.set(name, value(fallback));
        return run(body);
      };
      return within(bound(given), () => inUnit(macro, fillAndRun));
    },
    included: (run, index, _, bindings) => within(bound(bindings), () => inUnit(files[index], run)),
  };

  const bound = (entries) => entries.map(([name, tree]) => [name, value(tree)]);

  const writing = {
    group(items) {
      for (const item of items) write(item);
    },
    for: loop,
    element(place, content) {
      output += place === 'text' ? '<b>' : '<a title="';
      write(content);
      output += place === 'text' ? '</b>' : '"></a>';
    },
  };

  const giving = {
    text: (written) => written,
    literal: (given) => given,
    read: (path) => read(path),
    seq: (items) => items.map((item) => value(item)),
    object: (entries) => new Map(bound(entries)),
    range: (last) => Array.from({ length: last }, (_, i) => i + 1),
    set(name, tree) {
      const given = value(tree);
      scopeOf(name).set(name, given);
    },
    and: (a, b) => test(a) && test(b),
    or(a, b) {
      const first = optional(a);
      const result = edition.isTrue(first) ? first : optional(b);
      return (edition.isModern || edition.isTrue(result)) && result;
    },
    not: (a) => !test(a),
    default(a, b) {
      const [fallback, given] = [value(a), edition.plain(optional(b))];
      return given === undefined ? fallback : given;
    },
    '='(a, b) {
      const operand = (tree, other) =>
        edition.plain(edition.isModern && isLiteral(other) ? optional(tree) : value(tree));
      return equal(operand(a, b), operand(b, a));
    },
    nil: (a) => void value(a),
    string: (a) => show(plain(a)),
    shout: (a) => show(plain(a)).toUpperCase(),
    upcase: (a) => unlessNil(value(a), (text) => (typeof text === 'string' ? text.toUpperCase() : fault())),
    size: (a) => unlessNil(value(a), sizeOf) ?? 0,
    break() {
      throw new Jump('break', edition.isModern);
    },
    continue() {
      throw new Jump('continue', edition.isModern);
    },
    map: (each, items) =>
      unlessNil(value(items), (all) => listOf(all).map((item) => within([['_', item]], () => value(each)))),
    filter(each, items) {
      const holds = () => (edition.isModern ? test(each) : edition.isTrue(value(each)));
      return unlessNil(value(items), (all) => listOf(all).filter((item) => within([['_', item]], holds)));
    },
    join: (separator, items) =>
      unlessNil(value(items), (all) =>
        listOf(all)
          .map((item) => show(edition.plain(item)))
          .join(separator),
      ),
  };

  function value(tree, isOptional = false) {
    const [kind, ...parts] = tree;
    if (++steps > 5000) throw new TooLong();
    if (kind === 'index') return fieldOf(value(parts[0]), parts[1], isOptional);
    if (kind === 'group' && parts[0].length === 1) return value(parts[0][0]);
    if (kind in giving) return giving[kind](...parts);
    if (kind in passing) return passing[kind]((body) => value(body), ...parts);
    const before = output;
    output = '';
    try {
      write(tree);
      return output;
    } finally {
      output = before;
    }
  }

  function write(tree) {
    const [kind, ...parts] = tree;
    if (++steps > 5000) throw new TooLong();
    if (kind in writing) writing[kind](...parts);
    else if (kind in passing) passing[kind](write, ...parts);
    else {
      const text = show(plain(tree));
      output += text;
    }
  }

  inUnit(main, write);
  return output;
}
