import { spawnSync } from 'node:child_process';
import { PACKAGE } from './project.js';

const CHILD = `
import { readFileSync } from 'node:fs';
import { evaluate, template } from 'backslashc';
const outcomes = JSON.parse(readFileSync(0, 'utf8')).map(({ source, options, data, limits }) => {
  try {
    return template(source, options)(data, { limits, evaluate }).length;
  } catch (error) {
    return error.name === 'BackslashError' && error.line ? error.code : error.stack;
  }
});
console.log(JSON.stringify(outcomes));`;

/** For each job, the length of its output or the code of its error, from a process whose heap has that many MiB. */
export function outcomesInHeap(mebibytes, jobs) {
  const args = [`--max-old-space-size=${mebibytes}`, '--input-type=module', '-e', CHILD];
  const options = { cwd: PACKAGE, input: JSON.stringify(jobs), encoding: 'utf8', timeout: 110_000 };
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, args, options);
  if (status !== 0) throw new Error(`the process ended with ${signal ?? status}: ${stderr.slice(0, 1000)}`);
  return JSON.parse(stdout);
}
