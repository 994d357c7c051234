import { readdirSync, readFileSync } from 'node:fs';
import { parse } from 'acorn';
import { compile, evaluate, template } from 'backslashc';
import { python } from 'backslashc/python';
import { describe, expect, test } from 'vitest';
import { errorOf, inMemory, textOf, VARIANTS } from './support/variants.js';

const FOLDER = new URL('conformance/', import.meta.url);

const readCases = (name) =>
  readFileSync(new URL(name, FOLDER), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

function freeze(value) {
  if (value && typeof value === 'object') Object.values(Object.freeze(value)).forEach(freeze);
  return value;
}

/** Renders twice, on frozen data: the second result shows any state left behind. */
function render(sample, variant) {
  const options = {
    ...inMemory(sample.files ?? {}, sample.filename),
    escape: sample.filename ? 'auto' : 'none',
    ...variant,
    ...sample.compile,
  };
  const { code, warnings } = compile(sample.template, options);
  parse(code, { ecmaVersion: 2022, sourceType: 'module' });
  if (sample.warns !== undefined) expect(warnings.length > 0, warnings[0]?.message).toBe(sample.warns);
  const page = template(sample.template, options);
  const renderOptions = { evaluate, ...sample.options, python: sample.options?.python && python };
  page(freeze(sample.data), renderOptions);
  return textOf(page(sample.data, renderOptions));
}

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith('.jsonl')))('%s', (name) => {
  for (const sample of readCases(name)) {
    test(sample.name ?? sample.template, () => {
      for (const variant of Object.values(VARIANTS)) {
        if (sample.error) {
          const { code, line } = errorOf(() => render(sample, variant));
          expect(code).not.toBe('internal-error');
          expect(line).toBeGreaterThan(0);
        } else expect(render(sample, variant)).toBe(sample.output);
      }
    });
  }
});
