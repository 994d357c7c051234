import { readdirSync, readFileSync } from 'node:fs';
import { OUTPUTS } from '../../lib/compiler/options.js';
import { inMemory } from '../support/in-memory.js';

const FOLDER = new URL('../conformance/', import.meta.url);

const samples = readdirSync(FOLDER)
  .filter((name) => name.endsWith('.jsonl'))
  .flatMap((name) => readFileSync(new URL(name, FOLDER), 'utf8').split('\n').filter(Boolean))
  .map((line) => JSON.parse(line));

/** Each conformance case in each form of output, with its compile options. */
export const TRIALS = samples.flatMap((sample) =>
  OUTPUTS.map((output) => ({
    sample,
    variant: output,
    options: {
      ...inMemory(sample.files ?? {}, sample.filename),
      escape: sample.filename ? 'auto' : 'none',
      output,
      ...sample.compile,
    },
  })),
);
