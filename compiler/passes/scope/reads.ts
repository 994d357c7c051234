// The code that reads a name or a field, once it is known where the name's value is.
import type { Compilation } from '../../compilation.js';
import { constant, helper, local, nilForNull, withValue } from '../../ir/build.js';
import type { Field, Name, Node } from '../../ir/ir.js';
import { type FreeNames, INHERITED } from './free-names.js';
import { loopField, type Reference, read, requiredRead } from './reference.js';

export function readName(
  reference: Reference,
  node: Name,
  nullIsNil: boolean,
  { checked }: FreeNames,
  compilation: Compilation,
): Node {
  const { name, span, isRequired } = node;
  const isFixed = reference.kind === 'forloop' || (reference.kind === 'local' && !reference.variable.isMutable);
  if (isRequired && !isFixed) compilation.count(span);
  if (isRequired && !checked.has(name)) return requiredRead(reference, node, nullIsNil);
  let value = read(reference, name, span, isRequired);
  if (checked.has(name) && !isFixed) {
    value = isRequired
      ? helper('present', [value, constant(name, span)], span)
      : helper('unlessMissing', [value], span);
  }
  return nullIsNil ? nilForNull(value) : value;
}

/** `reference` is that of the object, if it is a name. `resolveObject` is called only if its value is needed. */
export function readField(
  reference: Reference | undefined,
  { name, isRequired, span }: Field,
  resolveObject: () => Node,
  compilation: Compilation,
): Node {
  const direct = reference?.kind === 'forloop' && loopField(reference.items, reference.index, name, span);
  if (direct) return direct;
  // The check makes it several nodes.
  if (isRequired) compilation.count(span, 2);
  const fieldOf = (holder: Node): Node =>
    isRequired
      ? helper('present', [read({ kind: 'held', holder }, name, span, true), constant(name, span), holder], span)
      : { kind: 'member', object: holder, name, isField: true, span };
  if (reference?.kind === 'local' && reference.isElement && !reference.variable.isMutable && !INHERITED.has(name)) {
    reference.view ??= { name: `${reference.variable.name}Fields` };
    return fieldOf(local(reference.view, span));
  }
  const view = helper(INHERITED.has(name) ? 'guardedFields' : 'fields', [resolveObject()], span);
  return isRequired ? withValue('view', view, fieldOf) : fieldOf(view);
}
