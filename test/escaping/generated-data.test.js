// For generated templates and awkward data, a real parser finds the same structure and gets each value back.
import { template } from 'backslashc';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { check } from '../support/fuzz.js';
import { textOf, VARIANTS } from '../support/variants.js';
import { dataOf } from './awkward.js';
import { awkwardData, csvDocument, jsonDocument, yamlDocument } from './documents.js';

const TIMEOUT = { timeout: 600_000 };
const samples = fc.array(awkwardData, { minLength: 8, maxLength: 8 });

/** `expected` gives what the parser must find, and `mayFail` whether the render may refuse those values instead. */
function holds(documents, parse, runs) {
  let parsedCount = 0;
  const property = fc.property(documents, samples, ({ format, source, expected, mayFail }, valueSets) => {
    const options = { filename: `a.${format}.backslash`, edition: 'modern' };
    const renders = Object.values(VARIANTS).map((variant) => template(source, { ...options, ...variant }));
    for (const values of valueSets) {
      const [first, ...others] = renders.map((render) => {
        try {
          return textOf(render(dataOf(values)));
        } catch (error) {
          if (error.code !== 'changes-structure' || !mayFail?.(values)) throw error;
          return undefined;
        }
      });
      for (const other of others) expect(other).toBe(first);
      if (first === undefined) continue;
      for (const found of parse(first)) expect(found, first).toEqual(expected(values));
      parsedCount++;
    }
  });
  check(property, runs);
  expect(parsedCount).toBeGreaterThan(runs);
}

test('JSON', TIMEOUT, () => holds(jsonDocument, (text) => [JSON.parse(text)], 25));

test('YAML, for readers of 1.1 and 1.2', TIMEOUT, () => {
  holds(yamlDocument, (text) => ['1.1', '1.2'].map((version) => parseYaml(text, { version })), 80);
});

test('CSV and TSV', TIMEOUT, () => {
  const parse = (text) => [
    parseCsv(text, { delimiter: text[1], record_delimiter: ['\n', '\r\n', '\r'], relax_column_count: true }),
  ];
  holds(csvDocument, parse, 30);
});
