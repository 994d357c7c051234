// The benchmarks of docs/performance.md. A part is a generator of that page's figures, each with a `name` and a `text`.
// One without a name is only printed.
import { readOptions } from './options.js';
import { describeMachine, writeFigures } from './report/page.js';

const options = readOptions();

function report(figures) {
  console.log(`${figures.text}\n`);
  if (options.write && figures.name) writeFigures(figures);
}

report({ name: 'machine', text: describeMachine() });
for (const name of options.parts) {
  const { [name]: part } = await import(`./parts/${name}.js`);
  for await (const figures of part(options)) report(figures);
}
