// Each contestant gives a function that renders a workload's data, and hands every chunk of bytes to `take`.
import { fileURLToPath } from 'node:url';
import { importGenerated } from '../support/generated.js';

export const LABELS = {
  bytes: 'backslashc, bytes',
  stream: 'backslashc, stream',
  rows: 'backslashc, stream',
  eta: 'Eta, async',
  marko: 'Marko',
  liquidjs: 'LiquidJS',
};

const COLUMNS = ['id', 'name', 'email', 'city', 'team', 'age', 'orders', 'points'];

const tableOf = (open, cell, close) =>
  `<table><tbody>${open}<tr>${COLUMNS.map((name) => `<td>${cell(`r.${name}`)}</td>`).join('')}</tr>${close}</tbody></table>`;

async function* cursor(rows) {
  for (const row of rows) yield row;
}

async function collect(rows) {
  const all = [];
  for await (const row of rows) all.push(row);
  return all;
}

async function ours(output, workload) {
  const { loadBackslash } = await import('../engines/backslash.js');
  return (await loadBackslash(output, 'classic', [workload])).renderers[workload];
}

async function drain(stream, take) {
  const reader = stream.getReader();
  for (let step = await reader.read(); !step.done; step = await reader.read()) take(step.value);
}

export const CONTESTANTS = {
  async bytes(workload) {
    const page = await ours('bytes', workload);
    return (data, take) => take(page(data));
  },
  async stream(workload) {
    const page = await ours('stream', workload);
    return (data, take) => drain(page(data), take);
  },
  async rows() {
    const page = await ours('stream', 'table');
    return ({ rows }, take) => drain(page({ rows: cursor(rows) }), take);
  },
  async eta() {
    const { Eta } = await import('eta');
    const eta = new Eta({ cache: true, debug: false, autoEscape: true, autoTrim: false, useWith: false });
    const options = { async: true };
    const page = eta.compile(
      tableOf('<% for await (const r of it.rows) { %>', (path) => `<%= ${path} %>`, '<% } %>'),
      options,
    );
    return async ({ rows }, take) => take(Buffer.from(await page.call(eta, { rows: cursor(rows) }, options)));
  },
  async marko() {
    const { default: compiler } = await import('@marko/compiler');
    const source = tableOf('<await|rows|=input.rows><for|r| of=rows>', (path) => `\${${path}}`, '</for></await>');
    // The path only names the template.
    const path = fileURLToPath(new URL('table.marko', import.meta.url));
    const translator = await import('marko/translator');
    const { code } = compiler.compileSync(source, path, { output: 'html', optimize: true, modules: 'esm', translator });
    const linked = code.replace('"marko/html"', JSON.stringify(import.meta.resolve('marko/html')));
    const { default: page } = await importGenerated('marko/table.js', linked);
    return async ({ rows }, take) => take(Buffer.from(await page.render({ rows: collect(cursor(rows)) })));
  },
  async liquidjs() {
    const { Liquid } = await import('liquidjs');
    const liquid = new Liquid({ outputEscape: 'escape' });
    const page = liquid.parse(tableOf('{% for r in rows %}', (path) => `{{${path}}}`, '{% endfor %}'));
    return async ({ rows }, take) => take(Buffer.from(await liquid.render(page, { rows: collect(cursor(rows)) })));
  },
};
