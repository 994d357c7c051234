// What the built-in commands mean in this edition, beyond their rows in the table.
import { CONSTANTS, INCLUDE } from '../../commands/basics.js';
import { type Command, type Parameter, runtime } from '../../commands/signature.js';
import { CORE, PIPE_ONLY } from '../../commands/table.js';
import { optional } from '../optional.js';
import { type Call, type Callee, literalOf, type Syntax, unwrap } from '../tree.js';

export const builtIn = (name: string): Command => (CORE.get(name) ?? PIPE_ONLY.get(name)) as Command;

const commands = (names: string): ReadonlySet<Callee> => new Set(names.split(' ').map(builtIn));

/** Everyday names of data. In text they are variables, unless a brace follows at once. */
const SHY = new Set('size last head tail date min max number range string timestamp'.split(' '));
const COMPARISONS = commands('= /= < <= > >=');
const OPERATORS = new Set([...commands('+ - * / ^ rem'), ...COMPARISONS]);
const PIPED_FIRST = new Set([...OPERATORS, ...commands('range contains')]);
const EQUATING = commands('= /= contains distinct');
const TESTS = commands('filter find');
/** Their last argument may be missing, as that of `default` may in either edition. */
const FALLBACKS = commands('ifEmpty required');
/** For these null is a value like any other, or as good as nil already. */
const KEEP_NULL = commands('json yaml kind contains append + lit nil ifEmpty required isEmpty nonEmpty');

const GROUP_BY = builtIn('groupBy');
const SORT = builtIn('sort');
const NAMES = new Map<Parameter | undefined, 'field' | 'charset' | string[]>([
  [SORT.options?.[0], 'field'],
  [SORT.options?.[1], ['asc', 'desc']],
  [INCLUDE.options?.[0], 'charset'],
]);

/** Commands whose classic function prints null, or lets a misspelt field pass. */
const STRICTER = new Map(
  Object.entries({ join: 'joinPresent', sort: 'sortKnown' }).map(([name, run]) => [
    builtIn(name),
    { ...builtIn(name), run: runtime(run) },
  ]),
);

export const isShy = (name: string, callee: Callee): boolean => SHY.has(name) && callee === CORE.get(name);

export const isTest = (callee: Callee): boolean => TESTS.has(callee);

/** Which of `count` arguments a pipe gives. */
export const pipedIndex = (callee: Callee, count: number): number => (PIPED_FIRST.has(callee) ? 0 : count - 1);

/** What a bare word names for `parameter`; undefined where it is a variable. */
export function namesFor(parameter: Parameter): 'field' | 'charset' | 'command' | readonly string[] | undefined {
  const { form } = parameter;
  if (!form) return NAMES.get(parameter);
  if (form.kind === 'lambda') return form.picksField ? 'field' : undefined;
  return form.kind === 'word' ? form.choices : 'command';
}

function isLiteral(argument: Syntax): boolean {
  const node = unwrap(argument);
  return literalOf(node) !== undefined || (node.kind === 'call' && CONSTANTS.has(node.command));
}

function argumentsOf({ command, args }: Call): readonly Syntax[] {
  if (COMPARISONS.has(command)) return args.map((each, index) => (isLiteral(args[1 - index]) ? optional(each) : each));
  if (FALLBACKS.has(command)) return args.with(-1, optional(args[args.length - 1]));
  const [test] = args;
  if (command === GROUP_BY && test.kind === 'lambda') return args.with(0, { ...test, nullIsNil: true });
  if (!TESTS.has(command) || test.kind !== 'lambda') return args;
  return args.with(0, { ...test, body: optional(test.body), emptyIsFalse: true });
}

function pickedField({ command, args: [lambda] }: Call): string | undefined {
  const form = command.parameters[0]?.form;
  if (form?.kind !== 'lambda' || !form.picksField || lambda.kind !== 'lambda') return undefined;
  const body = unwrap(lambda.body);
  if (body.kind === 'path') return body.path;
  return (body.kind === 'variable' && body.name === lambda.binds[0] && body.fields.join('.')) || undefined;
}

function nilPassage({ command, args }: Call, piped: number | undefined): Call['passesNil'] {
  const index = command === builtIn('contains') ? 0 : (piped ?? args.length - 1);
  const types = command.parameters[index]?.types;
  if (!types || types.includes('nil') || OPERATORS.has(command) || literalOf(args[index])) return undefined;
  return command === builtIn('size') ? { index, result: 0 } : { index };
}

/** The call under this edition's rules for nil, null, truth and missing names. */
export function modernCall(call: Call, piped: number | undefined): Call {
  const { command } = call;
  if (CONSTANTS.has(command)) return call;
  if ('specifier' in command.run) return { ...call, nullIsNil: true };
  return {
    ...call,
    command: STRICTER.get(command) ?? command,
    args: argumentsOf(call),
    passesNil: nilPassage(call, piped),
    checkedField: pickedField(call),
    nullIsNil: !KEEP_NULL.has(command),
    nullEqualsNil: EQUATING.has(command),
  };
}
