// Every command beside plain JavaScript.
import { CORE, PIPE_ONLY } from '../../lib/compiler/commands/table.js';
import { CASES, COMPILED_AWAY } from '../commands/cases.js';
import { figure, ratio, table } from '../report/format.js';
import { geometricMean } from '../support/measure.js';
import { askOnce, WARMED } from '../support/worker.js';

const SLOW = 2;

function reportGaps() {
  const covered = new Set([...COMPILED_AWAY, ...CASES.map(({ command }) => command)]);
  const lacking = [...CORE.values(), ...PIPE_ONLY.values()].filter(({ names }) => !covered.has(names[0]));
  for (const { names } of new Set(lacking)) console.error(`bench/commands/cases.js has no case for \\${names[0]}`);
}

const tableOf = (caption, results) =>
  table(
    caption,
    ['', 'ratio', 'ns', 'plain JavaScript, ns'],
    results.map((result) => [
      result.title.replace(/^\S+/, '`$&`'),
      ratio(result.ratio),
      figure(result.ours),
      figure(result.plain),
    ]),
  );

export async function* commands(options) {
  reportGaps();
  const setup = { commands: options.commands, rounds: options.rounds };
  const results = (await askOnce('commands', setup, WARMED)).toSorted((a, b) => b.ratio - a.ratio);
  yield { text: tableOf("A command's time over that of plain JavaScript:", results) };

  const slow = results.filter((result) => result.ratio > SLOW);
  const mean = ratio(geometricMean(results.map((result) => result.ratio)));
  const range = `from ${ratio(results.at(-1).ratio)} to ${ratio(results[0].ratio)}`;
  const summary = `Over ${results.length} uses of ${options.commands.length} commands, the geometric mean of the time over that of plain JavaScript is ${mean} (${range}).`;
  yield {
    name: 'commands',
    text: slow.length > 0 ? tableOf(`${summary} These take more than twice as long:`, slow) : summary,
  };
}
