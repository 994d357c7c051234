import { drawChart } from '../report/chart.js';
import { standingsTable } from '../report/standings.js';
import { contest } from '../support/contest.js';

export async function* race(options) {
  for (const size of options.sizes) {
    const results = await contest(options, { size });
    const small = size === 'small';
    const caption = `Time over the fastest peer's (µs per render), ${size} size, median of ${options.rounds} rounds:`;
    yield {
      name: `race-${size}`,
      text: standingsTable(caption, results, { everyEngine: true, targets: small }),
      chart: small && drawChart(results),
    };
  }
}
