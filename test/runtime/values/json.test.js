import { template } from 'backslashc';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { check } from '../../support/fuzz.js';
import { errorOf, failure, rendered } from '../../support/variants.js';

const { raw } = String;
const TEXT = { escape: 'none' };

const json = template(raw`\x | json indent: \indent`, TEXT);
const display = template(raw`\x`, TEXT);
const script = template(raw`<script type="application/json">\x</script>`, { filename: 'page.html.backslash' });

/** The rules, written the slow way. */
function expected(x, indent, lineBreak = indent && '\n') {
  if (x === undefined || x === null || (typeof x === 'number' && !Number.isFinite(x))) return 'null';
  if (typeof x === 'string' || x instanceof Date) return JSON.stringify(x);
  if (typeof x !== 'object' || x instanceof Decimal) return display({ x });
  const inner = lineBreak + indent;
  const isList = Array.isArray(x) || x instanceof Set;
  const members = isList
    ? [...x].map((element) => expected(element, indent, inner))
    : (x instanceof Map ? [...x] : Object.entries(x)).map(
        ([key, field]) => `${JSON.stringify(`${key}`)}:${indent && ' '}${expected(field, indent, inner)}`,
      );
  const body = members.length ? inner + members.join(`,${inner}`) + lineBreak : '';
  return isList ? `[${body}]` : `{${body}}`;
}

const text = fc.string({ unit: fc.constantFrom(...'ab <>&"\\\n\t\u2028é😀', '\ud800'), size: 'medium' });
const key = fc.constantFrom('a', 'b', '10', '2', '', '__proto__', 'constructor', 'toJSON', 'then', '<');
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { depthSize: 'medium', maxDepth: 4 },
    fc.oneof(
      text,
      fc.integer(),
      fc.double(),
      fc.bigInt(),
      fc.constantFrom(true, false, null, undefined, new Date(0), new Decimal('1e-30')),
    ),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.array(tie('value'), { maxLength: 2 }).map((elements) => new Set(elements)),
    fc.array(fc.tuple(key, tie('value')), { maxLength: 4 }).map(Object.fromEntries),
    fc.array(fc.tuple(fc.oneof(key, fc.nat(10)), tie('value')), { maxLength: 3 }).map((entries) => new Map(entries)),
  ),
}));

test('the engine writes what the rules say', () => {
  check(
    fc.property(value, fc.constantFrom(0, 0, 2, 11), (x, indent) => {
      expect(json({ x, indent })).toBe(expected(x, ' '.repeat(indent)));
    }),
    1500,
  );
});

test('a script gets the same JSON, with what could end it escaped', () => {
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const words = fc.array(fc.string({ unit: fc.constantFrom(...'abcdef <>&') }), { size: 'medium' });
  check(
    fc.property(fc.oneof(value, words), (x) => {
      if (typeof x === 'number') return;
      expect(script({ x }).slice(32, -9)).toBe(expected(x, '').replace(/[<>&\u2028\u2029]/g, escaped));
    }),
    400,
  );
});

describe('toJSON', () => {
  class User {
    name = 'Ada';
    passwordHash = 'secret';
    toJSON() {
      return { name: this.name };
    }
  }

  test.each([
    ['an instance', new User()],
    ['any depth', { team: [{ lead: new User() }] }],
    ['a plain object', { passwordHash: 'secret', toJSON: () => [1] }],
    ['an array', Object.assign(['secret'], { toJSON: () => 'hidden' })],
    [
      'an array that gives itself',
      Object.assign([1], {
        toJSON() {
          return this;
        },
      }),
    ],
    [
      'a field that is set to undefined',
      { passwordHash: 'secret', toJSON: () => ({ a: [undefined], passwordHash: undefined }) },
    ],
    ['a value that leaves itself out', { a: { toJSON() {} }, b: [{ toJSON() {} }] }],
    ['a boxed value', [Object('ab'), Object(3), Object(false)]],
    ['its key', { a: { toJSON: (name) => name }, b: [{ toJSON: (index) => index }] }],
    ['a result that has one too', { toJSON: () => ({ a: 1, toJSON: () => 'twice' }) }],
    ['a result that holds another', { toJSON: () => ({ user: new User() }) }],
  ])('is honoured as by JSON.stringify: %s', (_, x) => {
    expect(rendered(raw`\x | json`, { x }, TEXT)).toBe(JSON.stringify(x));
    expect(rendered(raw`<script>me = \x</script>`, { x }, { untrusted: true })).toBe(
      `<script>me = ${JSON.stringify(x)}</script>`,
    );
  });

  test.each([
    raw`\x | json`,
    raw`\{user \x} | json`,
    raw`\x | yaml`,
    raw`\seq {\{user \x}} | yaml`,
    raw`<a onclick="go(\x)">`,
  ])('hides a field in %s', (source) => {
    const output = rendered(source, { x: new User() });
    expect(output).toContain('Ada');
    expect(output).not.toContain('secret');
  });

  test('that leads back to its value is a cycle', () => {
    const x = { toJSON: () => ({ again: x }) };
    expect(failure(raw`\x | json`, { x }).code).toBe('cyclic-data');
  });

  test('is paid for by an untrusted template', () => {
    class Large {
      toJSON = () => 'x'.repeat(1e6);
    }
    const page = template(raw`\.. 1 10000 | map \x | json`, { untrusted: true });
    expect(errorOf(() => page({ x: new Large() })).code).toBe('over-budget');
  });
});

test('an instance with only a text is that text, unless it has fields', () => {
  class Named {
    name = 'Ada';
    toString() {
      return this.name;
    }
  }
  expect(json({ x: [/a+/, new Named()] })).toBe('["/a+/",{"name":"Ada"}]');
});

test('a getter runs once, also beside what the engine cannot write', () => {
  let reads = 0;
  const counted = () => ({
    get n() {
      return ++reads;
    },
  });
  expect(json({ x: [counted(), 10n ** 30n, new Map([[1, counted()]])] })).toBe(
    `[{"n":1},1${'0'.repeat(30)},{"1":{"n":2}}]`,
  );
});

test('the data is left as it was', () => {
  const x = Object.freeze([undefined, Object.freeze({ at: new Date(0) })]);
  expect(json({ x })).toBe('[null,{"at":"1970-01-01T00:00:00.000Z"}]');
});
