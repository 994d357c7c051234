import { isReserved, matchesWhole, NAME } from '../commands/names.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { MAX_PARAMETERS } from '../limits.js';
import { implied, invoke, read, wrapper } from './build.js';
import type { Reader } from './reader.js';
import type { Reading } from './reading.js';
import { variableHint } from './shadowed.js';
import type { Syntax, Unit } from './tree.js';

const LONGEST_SYMBOL = 64;
const OPTION = new RegExp(`${NAME.source}:`, 'uy');
const PLAIN_HINT =
  'Separate the names with spaces, and give an option its default: \\def button label kind: "plain" {…}';

interface Head {
  readonly args: string[];
  readonly options: { name: string; fallback: Syntax }[];
  readonly names: Span[];
}

function readHead(reader: Reader, span: Span): Head {
  const { scanner } = reader;
  const head: Head = { args: [], options: [], names: [] };
  const taken = new Set<string>();
  for (scanner.skipSpace(); scanner.delimiter !== 'open'; scanner.skipSpace()) {
    const start = scanner.position;
    const option = scanner.match(OPTION)?.slice(0, -1);
    const name = option ?? scanner.word();
    if (!name) {
      const last = head.options.at(-1);
      throw errorAt(
        'bad-definition',
        span,
        'this macro has no body',
        last && `Give ${last.name}: a default before the body.`,
      );
    }
    const place = scanner.span(start, start + name.length);
    if (!matchesWhole(NAME, name))
      throw errorAt('bad-definition', place, `the parameter ${name} is no name`, PLAIN_HINT);
    const fault = isReserved(name) ? 'a reserved word' : taken.has(name) && 'taken';
    if (fault) throw errorAt('bad-definition', place, `the parameter ${name} is ${fault}`);
    if (taken.size === MAX_PARAMETERS) {
      throw errorAt('bad-definition', span, `a macro has at most ${MAX_PARAMETERS} parameters`);
    }
    reader.mark('variable', place, { defines: true });
    head.names.push(place);
    if (option) {
      const fallback = reader.definitions.withLocals([...taken], () => reader.argument());
      if (!fallback) throw errorAt('bad-definition', place, `the option ${name} has no default`, PLAIN_HINT);
      head.options.push({ name, fallback });
    } else head.args.push(name);
    taken.add(name);
  }
  return head;
}

/** `\def`, whose name is at `span`. */
export function defineMacro(reader: Reader, span: Span): void {
  const { scanner, definitions, reading } = reader;
  scanner.skipSpace();
  const start = scanner.position;
  const name = scanner.word();
  const place = scanner.span(start);
  const isSymbol = /^[^\p{L}_]/u.test(name) && name.length <= LONGEST_SYMBOL;
  if (!name) throw errorAt('bad-definition', span, 'this macro has no name', variableHint('def'));
  if (isReserved(name) || !(isSymbol || matchesWhole(NAME, name))) {
    throw errorAt(
      'bad-definition',
      place,
      `a macro cannot be called ${name}`,
      name.includes('(') ? PLAIN_HINT : undefined,
    );
  }
  const { args, options, names } = readHead(reader, span);
  const parameters = [...args, ...options.map((option) => option.name)];
  const body = { kind: 'group', body: [], ...span } as const;
  const macro: Unit = { kind: 'macro', name, parameters, ...(options.length > 0 && { options }), body };
  reader.mark('macro', place, { defines: true, callee: macro });
  definitions.defineMacro(macro, isSymbol);
  reading.macros.push(macro);
  definitions.withLocals(parameters, () => reader.macroBody(macro));
  reading.outline?.scopes.push({ ...scanner.span(span.start), names, macro });
}

/** For each macro, by the options that a call leaves out: the unit that works out their defaults and then calls it. */
const FILLERS = new WeakMap<Unit, Map<string, Unit>>();

/** One scope for each default in turn, so that it sees the arguments and the options before it. */
function filler(reading: Reading, macro: Unit, omitted: NonNullable<Unit['options']>): Unit {
  const known = FILLERS.get(macro) ?? new Map<string, Unit>();
  const names = omitted.map(({ name }) => name);
  let unit = known.get(names.join());
  if (!unit) {
    const span = omitted[0].fallback;
    reading.compilation.count(span, macro.parameters.length);
    const call = implied(
      macro,
      macro.parameters.map((name) => read(name, span)),
      span,
    );
    const filled = omitted.reduceRight(
      (inner, { name, fallback }) => implied(wrapper(reading, macro, [name], inner), [fallback], fallback),
      call,
    );
    unit = wrapper(
      reading,
      macro,
      macro.parameters.filter((name) => !names.includes(name)),
      filled,
    );
    FILLERS.set(macro, known.set(names.join(), unit));
  }
  return unit;
}

/** A call of `macro`, with the default for each option that `options` lacks. */
export function callMacro(
  reading: Reading,
  macro: Unit,
  args: readonly Syntax[],
  options: readonly (Syntax | undefined)[],
  span: Span,
): Syntax {
  if (!macro.options) return invoke(macro, args, span);
  reading.compilation.count(span, macro.options.length);
  const values = macro.options.map(
    ({ fallback }, index) => options[index] ?? (fallback.kind === 'literal' ? fallback : undefined),
  );
  const omitted = macro.options.filter((_, index) => !values[index]);
  const unit = omitted.length > 0 ? filler(reading, macro, omitted) : macro;
  return invoke(unit, [...args, ...values.filter((value) => value !== undefined)], span);
}
