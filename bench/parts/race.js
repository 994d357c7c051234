import { ENGINE_NAMES, narrowed, OURS, TWINS } from '../engines/index.js';
import { drawChart } from '../report/chart.js';
import { ratio } from '../report/format.js';
import { among, othersTable, ratiosOf, standingsTable } from '../report/standings.js';
import { contest } from '../support/contest.js';
import { geometricMean } from '../support/measure.js';
import { COMMANDS, WRITING } from '../workloads/index.js';

const ENTRANTS = ENGINE_NAMES.filter((name) => !TWINS.includes(name));
const CAPTION = "Time over the fastest peer's (µs per render):";

function summary(results) {
  const [string, bytes] = OURS.map((engine) => {
    const ratios = ratiosOf(results, engine);
    const named = (value) => `${ratio(value)} for ${Object.keys(results)[ratios.indexOf(value)]}`;
    return `${ratio(geometricMean(ratios))} (from ${named(Math.min(...ratios))} to ${named(Math.max(...ratios))})`;
  });
  const count = Object.keys(results).length;
  return `Over ${count} workloads, the geometric mean of the time over the fastest peer's is ${string} as a string, and ${bytes} as bytes.`;
}

export async function* race(options) {
  const results = await contest(narrowed(options, ENTRANTS), {});
  const [writing, commands] = [among(results, WRITING), among(results, COMMANDS)];
  if (Object.keys(commands).length > 0) yield { name: 'race-commands', text: standingsTable(CAPTION, commands) };
  if (Object.keys(writing).length > 0) {
    yield { name: 'race-writing', text: standingsTable(CAPTION, writing) };
    yield { name: 'race-others', text: othersTable('The same ratio for the other engines:', writing) };
  }
  if (OURS.every((engine) => options.engines.includes(engine))) {
    yield { name: 'race', text: summary(results), chart: drawChart(results) };
  }
}
