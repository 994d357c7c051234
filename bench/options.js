import { parseArgs } from 'node:util';
import { CASES } from './commands/cases.js';
import { ENGINE_NAMES } from './engines/index.js';
import { WORKLOAD_NAMES } from './workloads/index.js';

const PARTS = [
  'check',
  'race',
  'editions',
  'commands',
  'server',
  'mixed',
  'stream',
  'startup',
  'compile',
  'editor',
  'size',
  'growth',
];
const COMMAND_NAMES = [...new Set(CASES.map(({ command }) => command))];
const DEFAULT_ROUNDS = 21;

const USAGE = `Usage: node bench/run.js [PART...] [FLAGS]

Parts: ${PARTS.join(', ')}. Default: all of them.

  --rounds N         how many samples a median is taken of (default ${DEFAULT_ROUNDS})
  --engines A,B      of ${ENGINE_NAMES.join(', ')}
  --workloads A,B    of ${WORKLOAD_NAMES.join(', ')}
  --commands A,B     the commands that the part \`commands\` times, such as sort,date
  --write            put the figures into docs/performance.md and docs/performance.svg`;

/** The chosen names in their usual order, or all if none is chosen. */
function choose(kind, known, chosen = []) {
  const unknown = chosen.find((name) => !known.includes(name));
  if (unknown !== undefined) throw new Error(`There is no ${kind} "${unknown}".`);
  return chosen.length > 0 ? known.filter((name) => chosen.includes(name)) : known;
}

function parse() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { rounds: text, engines: text, workloads: text, commands: text, write: flag, help: flag },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit();
  }
  const rounds = Number(values.rounds ?? DEFAULT_ROUNDS);
  if (!Number.isInteger(rounds) || rounds < 1) throw new Error('--rounds takes a positive integer.');
  if (values.write && (values.engines || values.workloads || values.commands)) {
    throw new Error('--write needs all engines, workloads and commands.');
  }
  return {
    parts: choose('part', PARTS, positionals),
    engines: choose('engine', ENGINE_NAMES, values.engines?.split(',')),
    workloads: choose('workload', WORKLOAD_NAMES, values.workloads?.split(',')),
    commands: choose('command', COMMAND_NAMES, values.commands?.split(',')),
    rounds,
    write: values.write,
  };
}

/** Ends the process on wrong usage. */
export function readOptions() {
  try {
    return parse();
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
