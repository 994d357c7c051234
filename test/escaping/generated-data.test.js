// For generated templates and awkward data, a real parser finds the same structure and gets each value back.
import { template } from 'backslashc';
import { parse as parseCsv } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAllDocuments, parse as parseYaml, visit } from 'yaml';
import { check } from '../support/fuzz.js';
import { delayed, read, textOf, VARIANTS } from '../support/variants.js';
import { dataOf, HARMLESS } from './awkward.js';
import { awkwardData, csvDocument, jsonDocument, jumbleOf, yamlDocument } from './documents.js';

const TIMEOUT = { timeout: 600_000 };
const samples = fc.array(awkwardData, { minLength: 8, maxLength: 8 });

/** `expected` gives what the parser must find, and `mayFail` whether the render may refuse those values instead. */
async function holds(documents, parse, runs) {
  let parsedCount = 0;
  const property = fc.asyncProperty(documents, samples, async ({ format, source, expected, mayFail }, valueSets) => {
    const options = { filename: `a.${format}.backslash`, edition: 'modern' };
    const renders = Object.values(VARIANTS).map((variant) => {
      const render = template(source, { ...options, ...variant });
      return async (data) => textOf(render(data));
    });
    const stream = template(source, { ...options, output: 'stream' });
    renders.push((data) => read(stream(delayed(data))));
    for (const values of valueSets) {
      const refused = (error) => {
        if (error.code !== 'changes-structure' || !mayFail?.(values)) throw error;
      };
      const [first, ...others] = await Promise.all(renders.map((render) => render(dataOf(values)).catch(refused)));
      for (const other of others) expect(other).toBe(first);
      if (first === undefined) continue;
      for (const found of parse(first)) expect(found, first).toEqual(expected(values));
      parsedCount++;
    }
  });
  await check(property, runs);
  expect(parsedCount).toBeGreaterThan(runs);
}

test('JSON', TIMEOUT, () => holds(jsonDocument, (text) => [JSON.parse(text)], 25));

test('YAML, for readers of 1.1 and 1.2', TIMEOUT, () => {
  return holds(yamlDocument, (text) => ['1.1', '1.2'].map((version) => parseYaml(text, { version })), 80);
});

test('CSV and TSV', TIMEOUT, () => {
  const parse = (text) => [
    parseCsv(text, { delimiter: text[1], record_delimiter: ['\n', '\r\n', '\r'], relax_column_count: true }),
  ];
  return holds(csvDocument, parse, 30);
});

const shapeOfJson = (value) =>
  typeof value === 'object' && value ? Object.values(value).map(shapeOfJson) : typeof value;

/** Each gives what data must not change, and throws for a text that is not of its format. */
const SHAPES = {
  json: (text) => shapeOfJson(JSON.parse(text)),
  csv: (text) =>
    parseCsv(text, { record_delimiter: ['\n', '\r\n', '\r'], relax_column_count: true }).map(({ length }) => length),
  yaml: (text) =>
    parseAllDocuments(text, { uniqueKeys: false }).map((document) => {
      if (document.errors.length > 0) throw document.errors[0];
      const nodes = [];
      visit(document, (_, node, path) => void nodes.push([path.length, node?.constructor.name]));
      return nodes;
    }),
};

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

test.each(Object.keys(SHAPES))(
  'scraps of %s are refused, or data does not change their structure',
  TIMEOUT,
  (format) => {
    const property = fc.property(jumbleOf(format), samples, (source, valueSets) => {
      const render = attempt(() => template(`${source}\n`, { filename: `a.${format}.backslash`, edition: 'modern' }));
      expect(render.code).not.toBe('internal-error');
      const shape = attempt(() => SHAPES[format](render(dataOf(HARMLESS))));
      if (shape instanceof Error) return;
      for (const values of valueSets) {
        const text = attempt(() => render(dataOf(values)));
        if (text.code === 'changes-structure') continue;
        const found = attempt(() => SHAPES[format](text));
        // A whole value may get quotes, and then a parser refuses the text that went on with it on a later line.
        if (!(found instanceof Error && format === 'yaml' && /\n +\S/.test(source))) expect(found, text).toEqual(shape);
      }
    });
    check(property, 150);
  },
);
