import { runtime } from '../commands/signature.js';
import type { Span } from '../diagnostics/source.js';
import type { Binding, Call, Constant, Node, Operation, Variable } from './ir.js';

export const constant = (value: unknown, span: Span): Constant => ({ kind: 'constant', value, span });

export const nil = (span: Span): Constant => constant(undefined, span);

export const isNilConstant = (node: Node): boolean => node.kind === 'constant' && node.value === undefined;

export const local = (variable: Variable, span: Span): Node => ({ kind: 'local', variable, span });

export const member = (object: Node, name: string, span: Span): Node => ({ kind: 'member', object, name, span });

/** A call of one of the light runtime's helpers. */
export const helper = (name: string, args: readonly Node[], span: Span): Call => ({
  kind: 'call',
  run: runtime(name),
  args,
  span,
});

export const isCallOf = <Name extends string>(node: Node, name: Name): node is Call & { run: { name: Name } } =>
  node.kind === 'call' && node.run.name === name;

export const operation = (operator: Operation['operator'], operands: readonly Node[], span: Span): Node => ({
  kind: 'operation',
  operator,
  operands,
  span,
});

/** The value, with nil in place of null. */
export const nilForNull = (value: Node): Node => operation('??', [value, nil(value.span)], value.span);

/** The value before `nilForNull`. */
export const withNull = (node: Node): Node =>
  node.kind === 'operation' && node.operator === '??' && isNilConstant(node.operands[1]) ? node.operands[0] : node;

export const choice = (test: Node, body: Node, otherwise: Node, span: Span): Node => ({
  kind: 'if',
  branches: [{ test, body }],
  otherwise,
  span,
});

export const bind = (bindings: readonly Binding[], body: Node, span: Span): Node =>
  bindings.length > 0 ? { kind: 'let', bindings, body, span } : body;

/** Evaluates `value` once, for a `body` that may use it several times. */
export function withValue(name: string, value: Node, body: (use: Node) => Node): Node {
  const variable = { name };
  return bind([{ variable, value }], body(local(variable, value.span)), value.span);
}

export const itemsOf = (node: Node): readonly Node[] => (node.kind === 'sequence' ? node.items : [node]);

function append(items: Node[], item: Node, span: Span): void {
  const last = items.at(-1);
  if (last?.kind === 'jump') return;
  const dropsText = item.kind === 'jump' && !item.keepsOutput;
  if (last?.kind === 'constant' || (dropsText && last?.kind === 'text')) {
    items.pop();
    append(items, item, span);
  } else if (item.kind !== 'text') items.push(item);
  else if (last?.kind === 'text' && item.asData === last.asData) {
    items[items.length - 1] = { ...last, text: last.text + item.text };
  } else items.push(item.text ? item : nil(span));
}

/** The nodes in a row, flattened, with neighbouring texts joined. */
export function sequence(nodes: readonly Node[], span: Span): Node {
  const items: Node[] = [];
  for (const node of nodes) {
    if (node.kind !== 'sequence') append(items, node, span);
    else for (const item of node.items) append(items, item, span);
  }
  // What writes or assigns already gives nil.
  if (items.length > 1 && isNilConstant(items[items.length - 1]) && GIVES_NIL.has(items[items.length - 2].kind))
    items.pop();
  return items.length > 1 ? { kind: 'sequence', items, span } : (items[0] ?? nil(span));
}

const GIVES_NIL = new Set<Node['kind']>(['text', 'write', 'charge', 'loop', 'jump', 'assign', 'store', 'set']);
