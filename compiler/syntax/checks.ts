import { canBacktrack } from '../../runtime/commands/split.js';
import { BackslashError } from '../../runtime/error.js';
import { isWhole } from '../../runtime/number/integer.js';
import { describe } from '../../runtime/values/expect.js';
import { kindOf } from '../../runtime/values/kind.js';
import { functionOf, isFoldable, withinBudget } from '../commands/run.js';
import type { Parameter, ValueType } from '../commands/signature.js';
import type { Code } from '../diagnostics/catalogue.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import { checkAsyncCall } from '../packs/read-pack.js';
import type { Reading } from './reading.js';
import { looksLikeVariable, variableHint } from './shadowed.js';
import { type Call, literalOf, type Syntax } from './tree.js';

const TYPE_NAMES: Record<ValueType, string> = {
  nil: 'nil',
  null: 'null',
  boolean: 'true or false',
  text: 'text',
  number: 'a number',
  integer: 'a whole number',
  timestamp: 'a timestamp',
  sequence: 'a sequence',
  object: 'an object',
};

/**
 * Reports what is wrong with a call whatever the data, and prepares its literal pattern.
 * `word` is its name as written, where a variable could stand in its place.
 */
export function checkCall(reading: Reading, call: Call, word?: string): Call {
  const { command, args, options } = call;
  if (reading.compilation.options.untrusted) checkUntrusted(call);
  checkAsyncCall(command, call, reading.compilation.options);
  try {
    for (const [index, argument] of args.entries()) checkType(word, call, command.parameters[index], argument);
    for (const [index, option] of (command.options ?? []).entries()) checkType(word, call, option, options[index]);
    checkCombination(call, word !== undefined && looksLikeVariable(word, call));
    return prepare(reading, call);
  } catch (error) {
    // In `Posted \date by Ada`, the command has taken the words of a sentence.
    const tookWord = args[0]?.kind === 'literal' && args[0].isBare;
    if (word && tookWord && error instanceof BackslashError && !looksLikeVariable(word, call)) {
      error.hint = `${error.hint?.replace(/\.$/, '')}. ${variableHint(word)}`;
    }
    throw error;
  }
}

function checkType(word: string | undefined, call: Call, { types }: Parameter, argument: Syntax | undefined): void {
  const literal = argument && literalOf(argument);
  if (!literal || !types) return;
  const kind = kindOf(literal.value);
  if (types.includes(kind) || (kind === 'number' && types.includes('integer') && isWhole(literal.value))) return;
  const wanted = types.filter((type) => type !== 'nil' && type !== 'null').map((type) => TYPE_NAMES[type]);
  const message = `\\${word ?? call.command.names[0]} needs ${wanted.join(' or ')}, but got ${describe(literal.value)}`;
  throw errorAt('wrong-type', call, message);
}

/** Types that fit one by one may not fit together (`\+ "1" 2`), and only the command knows. */
function checkCombination(call: Call, isSuspect: boolean): void {
  const { command, args } = call;
  const literals = args.map(literalOf);
  if (args.length < (isSuspect ? 1 : 2) || !isFoldable(command) || command.prepared || !literals.every(Boolean)) return;
  try {
    withinBudget(1000, () => functionOf(command.run)(...literals.map((literal) => literal?.value)));
  } catch (error) {
    // Other faults wait for the render, which may never reach this call, unless a variable was most likely meant.
    if (error instanceof BackslashError && (error.code === 'wrong-type' || (isSuspect && error.code !== 'over-budget')))
      throw errorAt(error.code as Code, call, error.reason);
  }
}

function checkUntrusted(call: Call): void {
  const { command, args, options } = call;
  const refuse = (what: string, hint?: string): never => {
    throw errorAt('not-allowed', call, `an untrusted template cannot use ${what}`, hint);
  };
  if ('specifier' in command.run) return;
  const name = command.run.name;
  if (name === 'safe') refuse('safe');
  if (name === 'markdown' && options[0] && literalOf(options[0])?.value !== false) refuse('html: true');
  const pattern = name === 'split' ? literalOf(args[0])?.value : undefined;
  if (typeof pattern === 'string' && canBacktrack(pattern)) {
    refuse('a pattern that can backtrack', 'Split at plain text or a character class, such as "," or "\\s+".');
  }
}

function prepare(reading: Reading, call: Call): Call {
  const { prepared } = call.command;
  const argument = prepared && call.args[prepared.index];
  const text = argument && literalOf(argument)?.value;
  if (!prepared || !argument || typeof text !== 'string') return call;
  if ('pack' in prepared.by)
    return { ...call, prepared: { template: reading.nested(text, argument, prepared.by.pack) } };
  try {
    return { ...call, prepared: { value: prepared.by(text) } };
  } catch (error) {
    if (!(error instanceof BackslashError)) throw error;
    throw errorAt(error.code as Code, call, error.reason);
  }
}
