import { template } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { failure, rendered } from '../../support/variants.js';

const { raw } = String;
const PLAIN = { escape: 'none' };

test.each([
  [{ on: 'no', tags: ['a', '1.10'], none: {} }, '"on": "no"\ntags:\n  - a\n  - "1.10"\nnone: {}'],
  [[{ a: 1, b: [] }, [1, [2]]], '- a: 1\n  b: []\n- - 1\n  - - 2'],
  [[null, undefined, true, new Date(0)], '- null\n- null\n- true\n- "1970-01-01T00:00:00.000Z"'],
  [[10n ** 30n, 1e-200, Number.NaN, -Infinity], `- 1${'0'.repeat(30)}\n- 1.0E-200\n- .nan\n- -.inf`],
  [['nginx:1.25', '1.2.3', '--flag', 'a#b', '500m', 'é'], '- nginx:1.25\n- 1.2.3\n- --flag\n- a#b\n- 500m\n- é'],
  [{ '---a': 1 }, '"---a": 1'],
  ['a: b\n', raw`"a: b\n"`],
])('%o', (v, output) => {
  expect(rendered(raw`\v | yaml`, { v }, PLAIN)).toBe(output);
});

test('every digit is kept', () => {
  expect(rendered(raw`\seq {1.50 0.12345678901234567890123} | yaml`)).toBe('- 1.50\n- 0.12345678901234567890123');
});

test('an instance is written as its toJSON gives it', () => {
  class User {
    password = 'secret';
    toJSON() {
      return { name: 'Ann' };
    }
  }
  const v = { owner: new User(), all: [new User()] };
  expect(rendered(raw`\v | yaml`, { v }, PLAIN)).toBe('owner:\n  name: Ann\nall:\n  - name: Ann');
});

test('a value that holds itself is an error', () => {
  const v = {};
  v.self = v;
  expect(failure(raw`\v | yaml`, { v }).code).toBe(failure(raw`\v | json`, { v }).code);
});

const PIECES = [
  ...'-?:,[]{}#&*!|>\'"%@`\\ \t\n\r.+_~=0179eExobTZaé😀\0\x1b\x7f\x85\xa0\u2028\ufeff\uffff',
  ...['\ud800', '---', '...', '<<', ': ', ' #', 'yes', 'No', 'OFF', 'y', 'null', 'true', '.inf', '.NaN', '0x', '1e3'],
  ...['2024-03-01', ' 10:00:00', '12:30', 'k'.repeat(1100)],
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const number = fc.oneof(fc.integer(), fc.double({ noNaN: true })).map((n) => n + 0);
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(text, text, text, number, fc.constantFrom(null, true, false)),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(text, tie('value'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

test.each(['1.1', '1.2'])('YAML %s reads back the same, alone and indented', (version) => {
  const alone = template(raw`\v | yaml`, PLAIN);
  const nested = template(raw`top:{\n}\v | yaml | indent 2 first: true{\n}next: 1`, PLAIN);
  const property = fc.property(value, (v) => {
    expect(parse(alone({ v }), { version })).toEqual(v);
    expect(parse(nested({ v }), { version })).toEqual({ top: v, next: 1 });
  });
  fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 500) });
});
