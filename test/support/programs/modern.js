// A resolved program's trees as text of the modern edition.
import { callOf } from './calls.js';

/** From loosest to tightest. */
const OPERATORS = ['or', 'and', 'not', '='];
/** Braces round these would be text. */
const UNBRACED = ['text', 'group', 'element', 'if', 'match', 'for'];

/** With `isInfix`, tests are written with operators, and commands with pipes. */
export function modern(isInfix) {
  const all = (trees) => trees.map(argument).join(isInfix ? ', ' : ' ');
  const body = (tree) => `{${tree[0] === 'group' ? statements(tree) : instruction(tree)}}`;
  const otherwise = (tree) => (tree ? ` \\else ${body(tree)}` : '');
  const branch = ([test, tree]) => `${expression(test)} ${body(tree)}`;
  const pair = ([key, value]) => `${key}${isInfix ? ':' : ''} ${argument(value)}`;

  const forms = {
    text: (written) => written,
    literal: (value) => `\\lit ${JSON.stringify(value)}`,
    read: (path) => `\\${path.join('.')}`,
    group: (items) => items.map(statements).join(''),
    seq: (items) => `\\seq {${all(items)}}`,
    object: (entries) => `\\{${entries.map(pair).join(isInfix ? ', ' : ' ')}}`,
    range: (last) => `\\.. 1 ${last}`,
    set: (target, value) => `\\set ${target} ${piped(value)}`,
    if: (branches, last) => `\\if ${branches.map(branch).join(' \\elsif ')}${otherwise(last)}`,
    match: (subject, cases, last) =>
      `\\match ${piped(subject)}${cases.map(([value, tree]) => ` \\case ${argument(value)} ${body(tree)}`).join('')}${otherwise(last)}`,
    for: (variable, over, each, last) =>
      `\\for ${!variable ? '' : isInfix ? `${variable} in ` : `\\in ${variable} `}${piped(over)} ${body(each)}${otherwise(last)}`,
    invoke: (...call) => callOf(argument, ...call),
    included: (index, isComputed, bindings) =>
      `\\include ${isComputed ? `{part\\+ ${index} 0}` : `"part${index}"`}${bindings
        .map(([name, value]) => ` ${name}: ${argument(value)}`)
        .join(isInfix ? ',' : '')}`,
    map: (each, items) => `\\map ${body(each)} ${argument(items)}`,
    filter: (test, items) => `\\filter ${body(test)} ${argument(items)}`,
    join: (separator, items) => `\\join "${separator}" ${argument(items)}`,
    index: (target, key) => `\\. ${argument(target)} "${key}"`,
    // In text, this name is a variable unless a brace follows at once.
    string: (value) => `\\string${body(value)}`,
    shout: (value) => `${forms.string(value)} | upcase`,
    size: (value) => `${instruction(value)} | size`,
    element: (place, content) =>
      place === 'text' ? `<b>${statements(content)}</b>` : `<a title="${statements(content)}"></a>`,
  };

  const pipes = {
    default: (fallback, value) => [value, `default ${argument(fallback)}`],
    map: (each, items) => [items, `map ${body(each)}`],
    filter: (test, items) => [items, `filter ${body(test)}`],
    join: (separator, items) => [items, `join "${separator}"`],
    upcase: (value) => [value, 'upcase'],
    size: (value) => [value, 'size'],
  };

  function instruction([kind, ...parts]) {
    return forms[kind]?.(...parts) ?? `\\${[kind, ...parts.map(argument)].join(' ')}`;
  }

  function statements(tree) {
    return UNBRACED.includes(tree[0]) ? instruction(tree) : body(tree);
  }

  function argument(tree) {
    const [kind, detail] = tree;
    if (kind === 'literal') return JSON.stringify(detail);
    if (kind === 'read') return detail.join('.');
    return isInfix && (OPERATORS.includes(kind) || kind in pipes) ? `(${expression(tree)})` : body(tree);
  }

  function piped(tree) {
    const [value, call] = (isInfix && pipes[tree[0]]?.(...tree.slice(1))) || [];
    return value ? `${piped(value)} | ${call}` : argument(tree);
  }

  /** With brackets only where an operator is looser than `level`. */
  function expression(tree, level = 0) {
    if (!isInfix) return argument(tree);
    const [kind, a, b] = tree;
    const own = OPERATORS.indexOf(kind);
    if (own < level) return piped(tree);
    if (kind === 'not') return `not ${expression(a, own)}`;
    return `${expression(a, kind === '=' ? own + 1 : own)} ${kind === '=' ? '==' : kind} ${expression(b, own + 1)}`;
  }

  return { statements, argument, body };
}
