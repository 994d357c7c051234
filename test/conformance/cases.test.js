import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { compile, evaluate, template } from 'backslashc';
import { python } from 'backslashc/python';
import { describe, expect, test } from 'vitest';
import { errorOf, inMemory, streamOutcomes, textOf, VARIANTS } from '../support/variants.js';

const FOLDER = new URL('./', import.meta.url);

const readCases = (name) =>
  readFileSync(new URL(name, FOLDER), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

function freeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

const compileOptionsOf = (sample, variant) => ({
  ...inMemory(sample.files ?? {}, sample.filename),
  escape: sample.filename ? 'auto' : 'none',
  ...variant,
  ...sample.compile,
});

const renderOptionsOf = ({ options }) => ({ evaluate, ...options, python: options?.python && python });

/** Renders twice, on frozen data: the second result shows any state left behind. */
function render(sample, variant) {
  const options = compileOptionsOf(sample, variant);
  const { code, warnings } = compile(sample.template, options);
  parse(code, { ecmaVersion: 2022, sourceType: 'module' });
  if (sample.warns !== undefined) expect(warnings.length > 0, warnings[0]?.message).toBe(sample.warns);
  const page = template(sample.template, options);
  const renderOptions = renderOptionsOf(sample);
  page(freeze(sample.data), renderOptions);
  return textOf(page(sample.data, renderOptions));
}

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.jsonl')))('%s', (name) => {
  for (const sample of readCases(name)) {
    test(sample.name ?? sample.template, async () => {
      const outcomes = await streamOutcomes(
        sample.template,
        sample.data,
        compileOptionsOf(sample),
        renderOptionsOf(sample),
      );
      for (const [form, variant] of Object.entries(VARIANTS)) {
        const run = () => render(sample, variant);
        outcomes[form] = sample.error ? { error: errorOf(run) } : { output: run() };
      }
      for (const [form, outcome] of Object.entries(outcomes)) {
        if (sample.error) {
          expect(outcome.error?.code, form).toBe(outcomes.optimized.error.code);
          expect(outcome.error.code, form).not.toBe('internal-error');
          expect(outcome.error.line, form).toBeGreaterThan(0);
        } else expect(outcome, form).toEqual({ output: sample.output });
      }
    });
  }
});
