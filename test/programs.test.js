import { template } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from './support/fuzz.js';
import { Fault, interpret, TooLong } from './support/interpreter.js';
import { program, resolve, sourcesOf } from './support/programs.js';
import { inMemory, textOf, VARIANTS } from './support/variants.js';

/** Faults of the HTML, of which the interpreter knows nothing. */
const HTML_FAULTS = ['unsafe-place', 'places-disagree', 'bad-name'];
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

function outcomeOf(render) {
  try {
    return { output: textOf(render()) };
  } catch (error) {
    if (error.name !== 'BackslashError' || !error.line || /internal-error|data-threw/.test(error.code)) throw error;
    return { code: error.code };
  }
}

function streamed(page, data) {
  const chunks = [];
  page.write((chunk) => chunks.push(Buffer.from(chunk)), data);
  return Buffer.concat(chunks);
}

function expectedOf(resolved, data, strict) {
  try {
    return interpret(resolved, data, strict);
  } catch (error) {
    fc.pre(!(error instanceof TooLong));
    if (error instanceof Fault) return undefined;
    throw error;
  }
}

function agree(generated, settings) {
  const resolved = resolve(generated);
  const { data } = generated;
  const expected = expectedOf(resolved, data, settings.strict);
  const { source, files } = sourcesOf(resolved);
  const load = (variant) => template(source, { ...inMemory(files), ...settings, ...variant });
  const [first, ...others] = [
    ...Object.values(VARIANTS).map((variant) => outcomeOf(() => load(variant)(data))),
    outcomeOf(() => streamed(load({ output: 'bytes', optimize: !settings.strict }), data)),
  ];
  const story = JSON.stringify({ source, files, data, settings, code: first.code });
  for (const other of others) expect(other.output, story).toBe(first.output);
  if (HTML_FAULTS.includes(first.code)) return;
  const isEscaped = settings.escape === 'html';
  // A quote in the wrong place leads into a tag, where values are names.
  if (isEscaped && source.concat(Object.values(files)).split('<a title').length > 2) return;
  const plain = isEscaped ? first.output?.replace(/&\w+;/g, (entity) => ENTITIES[entity]) : first.output;
  expect(plain, story).toBe(expected);
}

const sometimes = fc.constantFrom(false, false, false, true);

test.each(['none', 'html'])(
  'generated programs mean the same in every variant, with escape: %s',
  (mode) => {
    const settings = fc.record({ escape: fc.constant(mode), strict: sometimes, untrusted: sometimes });
    check(fc.property(program, settings, agree), 150);
  },
  600_000,
);
