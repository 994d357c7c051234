// Jobs whose cost should be proportional to `count`. `prepare` gives the function to measure.
import { compilePage, loadPage } from '../engines/backslash.js';
import { labelOf, OURS } from '../engines/index.js';
import { toBytes } from '../support/measure.js';
import { tight } from './markup.js';
import { generator, throughJson } from './random.js';
import { tableRows } from './writing/data.js';
import { classic } from './writing/templates.js';

const section = (i) => tight`
  <section id="s${i}"><h2>\title</h2>\if flag_${i} {<p>Note ${i}</p>}
  <ul>\for rows {<li title="\city">\name</li>}</ul></section>`;
const longTemplate = (count) => Array.from({ length: count }, (_, i) => section(i)).join('\n');

const APPEND_TEXT = tight`\set all ""\for rows {\set all \+ \all \name}<p>\all</p>`;
const APPEND_ITEM = tight`\set all \[]\for rows {\set all \append \name \all}<p>\all | join ", "</p>`;

async function rendering(source, output, rowCount) {
  const render = await loadPage(source, { output });
  const data = throughJson({ title: 'Growth', rows: tableRows(generator(7891234), rowCount) });
  return () => toBytes(render(data));
}

function compiling(source) {
  return () => compilePage(source).code;
}

export const GROWTH_JOBS = [
  ...OURS.map((output) => ({
    title: `Rows of the table (${labelOf(output)})`,
    count: 10_000,
    prepare: (count) => rendering(classic.table, output, count),
  })),
  { title: 'Sections of a template, compiled', count: 200, prepare: (count) => compiling(longTemplate(count)) },
  ...OURS.map((output) => ({
    title: `Sections of a template, rendered (${labelOf(output)})`,
    count: 200,
    prepare: (count) => rendering(longTemplate(count), output, 5),
  })),
  { title: 'Appends to a text by `\\set`', count: 10_000, prepare: (count) => rendering(APPEND_TEXT, 'string', count) },
  {
    title: 'Appends to a sequence by `\\set`',
    count: 10_000,
    prepare: (count) => rendering(APPEND_ITEM, 'string', count),
  },
];
