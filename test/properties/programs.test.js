import { template } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../support/fuzz.js';
import { Fault, interpret, TooLong } from '../support/interpreter.js';
import { DATA, layout, outputOfLayout, sourcesOfLayout } from '../support/programs/layouts.js';
import { programsIn, resolve, sourcesOf } from '../support/programs.js';
import { inMemory, rendered, streamOutcomes, textOf, VARIANTS } from '../support/variants.js';

/** Faults of the HTML, of which the interpreter knows nothing. */
const HTML_FAULTS = ['unsafe-place', 'places-disagree', 'bad-name'];
const OUR_FAULTS = /internal-error|data-threw/;
const ENTITIES = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&amp;': '&' };

function outcomeOf(render) {
  try {
    return { output: textOf(render()) };
  } catch (error) {
    if (error.name !== 'BackslashError' || !error.line || OUR_FAULTS.test(error.code)) throw error;
    return { code: error.code, reason: error.message };
  }
}

function inChunks(page, data) {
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

async function agree(generated, settings) {
  const resolved = resolve(generated);
  const { data } = generated;
  const expected = expectedOf(resolved, data, settings.strict);
  const { source, files } = sourcesOf(resolved, settings.edition);
  const load = (variant) => template(source, { ...inMemory(files), ...settings, ...variant });
  const [first, ...others] = [
    ...Object.values(VARIANTS).map((variant) => outcomeOf(() => load(variant)(data))),
    outcomeOf(() => inChunks(load({ output: 'bytes', optimize: !settings.strict }), data)),
  ];
  const story = JSON.stringify({ source, files, data, settings, reason: first.reason });
  const streams = await streamOutcomes(source, data, { ...inMemory(files), ...settings });
  for (const other of [...others, ...Object.values(streams)]) {
    expect(other.output, story).toBe(first.output);
    expect(other.error?.code ?? '', story).not.toMatch(OUR_FAULTS);
  }
  if (HTML_FAULTS.includes(first.code)) return;
  const isEscaped = settings.escape === 'html';
  // A quote in the wrong place leads into a tag, where values are names.
  if (isEscaped && source.concat(Object.values(files)).split('<a title').length > 2) return;
  const plain = isEscaped ? first.output?.replace(/&\w+;/g, (entity) => ENTITIES[entity]) : first.output;
  expect(plain, story).toBe(expected);
}

const sometimes = fc.constantFrom(false, false, false, true);

test.each(
  [['classic'], ['modern'], ['classic', 'modern']].flatMap((editions) => [
    [editions, 'none'],
    [editions, 'html'],
  ]),
)(
  'generated programs in %j mean the same in every variant, with escape: %s',
  (editions, mode) => {
    const settings = fc.record({
      escape: fc.constant(mode),
      edition: fc.constantFrom('classic', 'modern'),
      strict: fc.constantFrom(undefined, undefined, false, true),
      untrusted: sometimes,
    });
    return check(fc.asyncProperty(programsIn(...editions), settings, agree), 30);
  },
  600_000,
);

test('modern text stays as typed, and lines of structure leave no trace', () => {
  const holds = (generated) => {
    const { source, files } = sourcesOfLayout(generated);
    const output = rendered(source, DATA, { ...inMemory(files), edition: 'modern', escape: 'none' });
    expect(output, JSON.stringify({ source, files })).toBe(outputOfLayout(generated));
  };
  check(fc.property(layout, holds), 100);
}, 600_000);
