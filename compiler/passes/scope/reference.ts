import { runtime } from '../../commands/signature.js';
import type { Span } from '../../diagnostics/source.js';
import { choice, constant, helper, local, member, nilForNull, operation, withValue } from '../../ir/build.js';
import type { Branch, Name, Node, Variable } from '../../ir/ir.js';

/** Where a name's value is, as far as the compiler can know. */
export type Reference =
  /** A loop's element has its `view` taken as each round starts, if its fields are read. */
  | { readonly kind: 'local'; readonly variable: Variable; readonly isElement?: boolean; view?: Variable }
  /** It is the property of that name: of the data, a loop's element, the globals, or a cell. */
  | { readonly kind: 'held'; readonly holder: Node }
  /** It is `inner` if `test` says that the loop's element has that field. */
  | { readonly kind: 'either'; readonly test: Node; readonly inner: Reference; readonly outer: Reference }
  | { readonly kind: 'forloop'; readonly items: Variable; readonly index: Variable };

export const has = (object: Node, name: string, span: Span): Node => ({ kind: 'has', object, name, span });

export const cell = (name: string, value: Node): Node => ({
  kind: 'record',
  names: [name],
  values: [value],
  span: value.span,
});

/** `marksMissing`: a name that nothing has gives the runtime's `MISSING`, not nil. */
export function read(reference: Reference, name: string, span: Span, marksMissing = false): Node {
  switch (reference.kind) {
    case 'local':
      return local(reference.variable, span);
    case 'held': {
      const value = member(reference.holder, name, span);
      if (!marksMissing) return value;
      return choice(
        has(reference.holder, name, span),
        value,
        { kind: 'import', reference: runtime('MISSING'), span },
        span,
      );
    }
    case 'either': {
      const { test, inner, outer } = reference;
      return choice(test, read(inner, name, span), read(outer, name, span, marksMissing), span);
    }
    case 'forloop':
      return helper('forloop', [local(reference.items, span), local(reference.index, span)], span);
  }
}

/** A read that fails where nothing has the name. With `nullIsNil`, one `??` does both jobs. */
export function requiredRead(reference: Reference, node: Name, nullIsNil: boolean): Node {
  const { name, advice, span } = node;
  if (reference.kind === 'either') {
    const inner = read(reference.inner, name, span);
    return choice(
      reference.test,
      nullIsNil ? nilForNull(inner) : inner,
      requiredRead(reference.outer, node, nullIsNil),
      span,
    );
  }
  const value = read(reference, name, span);
  if (reference.kind !== 'held') return nullIsNil ? nilForNull(value) : value;
  const place = [reference.holder, constant(name, span), ...(advice ? [constant(advice, span)] : [])];
  return nullIsNil
    ? operation('??', [value, helper('absent', place, span)], span)
    : helper('known', [value, ...place], span);
}

export function assign(reference: Reference, name: string, value: Node, span: Span): Node {
  if (reference.kind === 'local') return { kind: 'assign', variable: reference.variable, value, span };
  if (reference.kind === 'held') return { kind: 'store', object: reference.holder, name, value, span };
  if (reference.kind === 'forloop') throw new Error('an assigned forloop is an ordinary variable');
  const either = (use: Node): Node => {
    const branches: Branch[] = [];
    let rest: Reference = reference;
    for (; rest.kind === 'either'; rest = rest.outer) {
      branches.push({ test: rest.test, body: assign(rest.inner, name, use, span) });
    }
    return { kind: 'if', branches, otherwise: assign(rest, name, use, span), span };
  };
  return value.kind === 'local' || value.kind === 'constant' ? either(value) : withValue('value', value, either);
}

/** The object whose property a routine reads. Passing that, not the value, leaves a getter unrun until it is read. */
export function holderOf(reference: Reference, name: string, span: Span): Node {
  if (reference.kind === 'held') return reference.holder;
  if (reference.kind !== 'either') return cell(name, read(reference, name, span));
  const { test, inner, outer } = reference;
  return choice(test, holderOf(inner, name, span), holderOf(outer, name, span), span);
}

/** A field of `forloop`, without making the object. */
export function loopField(items: Variable, position: Variable, name: string, span: Span): Node | undefined {
  const index = local(position, span);
  const one = constant(1, span);
  const length = member(local(items, span), 'length', span);
  const left = operation('-', [length, index], span);
  switch (name) {
    case 'first':
      return operation('===', [index, constant(0, span)], span);
    case 'last':
      return operation('===', [left, one], span);
    case 'index':
      return operation('+', [index, one], span);
    case 'indexz':
      return index;
    case 'rindex':
      return left;
    case 'rindexz':
      return operation('-', [left, one], span);
    case 'length':
      return length;
    case 'element':
      return operation('at', [local(items, span), index], span);
    default:
      return undefined;
  }
}
