// Each workload as the modern edition writes it, against its classic twin.
import { OURS } from '../engines/index.js';
import { ratio, table } from '../report/format.js';
import { geometricMean } from '../support/measure.js';
import { askOnce, WARMED } from '../support/worker.js';

export async function* editions(options) {
  const rows = [];
  for (const output of OURS.filter((engine) => options.engines.includes(engine))) {
    const ratios = await askOnce('editions', { output, workloads: options.workloads, rounds: options.rounds }, WARMED);
    yield {
      text: table(
        `As ${output}:`,
        ['', 'modern over classic'],
        options.workloads.map((name, i) => [name, ratio(ratios[i])]),
      ),
    };
    const named = (value) => `${ratio(value)}, ${options.workloads[ratios.indexOf(value)]}`;
    rows.push([output, ratio(geometricMean(ratios)), named(Math.min(...ratios)), named(Math.max(...ratios))]);
  }
  const caption = "The time of each workload in the modern edition over its classic twin's:";
  yield { name: 'editions', text: table(caption, ['', 'geometric mean', 'lowest', 'highest'], rows) };
}
