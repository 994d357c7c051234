// Keeps the figures of docs/performance.md, which stand between `<!-- bench:NAME -->` and `<!-- /bench -->`.
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';

const PAGE = new URL('../../docs/performance.md', import.meta.url);
const CHART = new URL('../../docs/performance.svg', import.meta.url);

export const describeMachine = () =>
  `Measured on ${cpus()[0]?.model.trim() ?? 'an unknown CPU'}, ${availableParallelism()} cores, ${type()} ${process.arch}, Node ${process.versions.node}.`;

export function writeFigures({ name, text, chart }) {
  const page = readFileSync(PAGE, 'utf8');
  const section = new RegExp(`(?<=<!-- bench:${name} -->)(?:(?!<!-- bench:).)*?(?=<!-- /bench -->)`, 's');
  if (!section.test(page)) throw new Error(`docs/performance.md lacks <!-- bench:${name} --> or its <!-- /bench -->`);
  writeFileSync(
    PAGE,
    page.replace(section, () => `\n${text}\n\n`),
  );
  if (chart) writeFileSync(CHART, chart);
}
