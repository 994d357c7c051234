// How a value is written: where it stands, or else by the macro or file that it is given to.
import { toDiagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { parametersOf } from '../../syntax/arguments.js';
import type { Application, Mark } from '../../syntax/outline.js';
import { isMacro } from '../../syntax/tree.js';
import { partsAround } from './fields.js';
import { type Meaning, Names } from './names.js';
import type { Snapshot } from './snapshot.js';

const REFUSALS = new Set(['unsafe-place', 'places-disagree', 'boolean-attribute']);

/** The compiler goes on after refusing a place, with an escaping that no module will have. */
function refusalOf({ compilation }: Snapshot, { source, start }: Span): string | undefined {
  const at = source.positionOf(start);
  const refusal = compilation.errors
    .map(toDiagnostic)
    .filter(({ code, file }) => REFUSALS.has(code) && file === source.path)
    .find(
      ({ line, column, endLine, endColumn }) =>
        (at.line - line || at.column - column) >= 0 && (at.line - endLine || at.column - endColumn) < 0,
    );
  return refusal && `Refused: ${refusal.message}.`;
}

/** The parameter that a dotted name fills by itself, as an argument or through a pipe. */
function filledBy({ source, start, end }: Span, { callee, name, args, piped }: Application): string | undefined {
  if (name.source !== source) return undefined;
  const parameters = parametersOf(callee);
  if (piped !== undefined && name.start > end && /^\s*\|\s*\\?$/.test(source.text.slice(end, name.start))) {
    return parameters[piped].name;
  }
  const index = args.findIndex(
    (arg) =>
      arg.start <= start &&
      end <= arg.end &&
      !/[\p{L}\p{N}|]/u.test(source.text.slice(arg.start, start) + source.text.slice(end, arg.end)),
  );
  return parameters.filter((_, each) => each !== piped)[index]?.name;
}

/** The parameter of a macro, or the variable of an include, that gets the value of `mark`. */
function receiverOf(snapshot: Snapshot, mark: Mark): Meaning | undefined {
  const names = Names.of(snapshot);
  const parts = partsAround(snapshot, mark);
  const value = { source: mark.source, start: parts[0].start, end: parts[parts.length - 1].end };
  const label = snapshot.marksOf(mark.source).findLast(({ end }) => end <= value.start);
  const isLabelled = label && /^:\s*\\?$/.test(mark.source.text.slice(label.end, value.start));
  if (isLabelled && (label.role === 'option' || label.defines)) return names.meaningsOf(label)[0];
  for (const call of snapshot.outline.applications) {
    const parameter = isMacro(call.callee) && filledBy(value, call);
    if (parameter) return names.parameterOf(call.callee, parameter);
  }
  return undefined;
}

/** A sentence of Markdown for each way. `followed` holds the receivers on the way here, since a macro may call itself. */
export function escapingsOf(snapshot: Snapshot, mark: Mark, followed = new Set<Meaning>()): string[] {
  const own = snapshot.escapings?.at({ ...mark, end: mark.start }) ?? [];
  if (own.length > 0) return [refusalOf(snapshot, mark) ?? own].flat();
  const receiver = mark.role === 'command' ? undefined : receiverOf(snapshot, mark);
  if (!receiver || followed.has(receiver)) return [];
  followed.add(receiver);
  const names = Names.of(snapshot);
  return names
    .marksNamed(receiver.name)
    .filter((read) => read.role === 'variable' && !read.defines && names.meaningsOf(read).includes(receiver))
    .flatMap((read) => escapingsOf(snapshot, read, followed));
}
