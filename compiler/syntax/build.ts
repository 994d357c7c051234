// Nodes and units that the reader makes, where no text of the template spells them out.
import type { Span } from '../diagnostics/source.js';
import type { Reading } from './reading.js';
import type { Invoke, Syntax, Unit, Variable } from './tree.js';

export const spanOf = ({ source, start, end }: Span): Span => ({ source, start, end });

export const invoke = (unit: Unit, args: readonly Syntax[], span: Span): Invoke => ({
  kind: 'invoke',
  unit,
  args,
  ...spanOf(span),
});

/** A call that the reader makes up, and that errors leave out of their chain. */
export const implied = (unit: Unit, args: readonly Syntax[], span: Span): Invoke => ({
  ...invoke(unit, args, span),
  isImplied: true,
});

/** A read that the reader makes up, of a name that is known to be bound or may be missing. */
export const read = (name: string, span: Span): Variable => ({ kind: 'variable', name, fields: [], ...spanOf(span) });

/** A unit that runs `statement` with `parameters` in scope. Scope is dynamic, so what that calls sees them too. */
export function wrapper(
  { endings }: Reading,
  { kind, name }: Pick<Unit, 'kind' | 'name'>,
  parameters: readonly string[],
  statement: Syntax,
): Unit {
  const body = { kind: 'group', body: [statement], ...spanOf(statement) } as const;
  const unit: Unit = { kind, name, parameters, isWrapper: true, body };
  if (statement.kind === 'invoke') endings.whenKnown(statement.unit, (ending) => endings.set(unit, ending));
  else endings.set(unit, 'text');
  return unit;
}
