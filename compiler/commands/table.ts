import { BASIC_COMMANDS } from './basics.js';
import { CHARCOAL_COMMANDS } from './charcoal.js';
import { COMPARISON_COMMANDS } from './comparison.js';
import { CONTENT_COMMANDS } from './content.js';
import { EXTRAS } from './extras.js';
import { FORMAT_COMMANDS } from './formats.js';
import { NUMBER_COMMANDS, NUMBER_EXTRAS } from './numbers.js';
import { SEQUENCE_COMMANDS } from './sequences.js';
import type { Command, Pack } from './signature.js';
import { TEXT_COMMANDS } from './text.js';
import { TIME_COMMANDS } from './time.js';

const byName = (commands: readonly Command[]): ReadonlyMap<string, Command> =>
  new Map(commands.flatMap((command) => command.names.map((name) => [name, command])));

/** Each of these takes a name from users' data, so the list is closed: new commands exist only after a pipe. */
export const CORE_FAMILIES: Readonly<Record<string, readonly Command[]>> = {
  Basics: BASIC_COMMANDS,
  Numbers: NUMBER_COMMANDS,
  Comparison: COMPARISON_COMMANDS,
  Text: TEXT_COMMANDS,
  Sequences: SEQUENCE_COMMANDS,
  Formats: FORMAT_COMMANDS,
  Time: TIME_COMMANDS,
};

export const CORE = byName(Object.values(CORE_FAMILIES).flat());

const ALL_EXTRAS = [...EXTRAS, ...NUMBER_EXTRAS];

export const PACKS: ReadonlyMap<string, Pack> = new Map([
  ['extras', { commands: ALL_EXTRAS }],
  ['charcoal', { commands: CHARCOAL_COMMANDS, isImperative: true }],
]);

/** Known after a pipe without `\use`, since no variable can stand there. Those for content are known nowhere else. */
export const PIPE_ONLY = byName([...ALL_EXTRAS, ...CONTENT_COMMANDS]);

/** The name of one of the language's own commands. A pack may take that name, and an edition may change the function. */
export function builtInName({ names: [name], parameters }: Command): string | undefined {
  return (CORE.get(name) ?? PIPE_ONLY.get(name))?.parameters === parameters ? name : undefined;
}
