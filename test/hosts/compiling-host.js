// Runs on Node, Bun or Deno: compiles each case there, into the folder given, and imports the module.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compile, evaluate } from 'backslashc';
import { python } from 'backslashc/python';
import { judge } from './judge.js';
import { TRIALS } from './trials.js';

const [folder] = process.argv.slice(2);

// Bun remembers what a folder holds, so all modules are written before the first is imported.
const trials = TRIALS.map(({ sample, variant, options }, index) => {
  const file = join(folder, `${index}.mjs`);
  try {
    writeFileSync(file, compile(sample.template, options).code);
    return { sample, variant, load: async () => (await import(pathToFileURL(file).href)).default };
  } catch (error) {
    return { sample, variant, load: () => Promise.reject(error) };
  }
});

await judge(trials, { evaluate, python });
