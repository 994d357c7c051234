import { describe, expect, test } from 'vitest';
import { failure, rendered } from '../../support/variants.js';

const { raw } = String;
const MODERN = { edition: 'modern', escape: 'none' };

const posts = [
  {
    id: 1,
    title: 'Zoe',
    createdAt: 3,
    features: [],
    author: { name: 'Cy', staff: true },
    tags: ['a', 'b'],
    topic: null,
  },
  { id: 2, title: 'apple', createdAt: 1, author: { name: 'Al' }, tags: [] },
  { id: 3, title: 'Émile', createdAt: 2, author: null, tags: ['c'], topic: 'tea' },
];

describe.each(['classic', 'modern'])('in the %s edition', (edition) => {
  test.each([
    ['sort on: author.name | map id', '2,1,3'],
    ['sort on: author.name order: desc | map id', '1,2,3'],
    ['sort on: tags.length | map id', '2,3,1'],
    ['sort on: title | map title', 'Zoe,apple,Émile'],
    ['sort on: title locale: "fr" | map title', 'apple,Émile,Zoe'],
    ['sort on: title locale: "fr" order: desc | map id', '1,3,2'],
    ['map author.name', 'Cy,Al,'],
    ['map tags.0', 'a,,c'],
    ['filter author.staff | map id', '1'],
    ['groupBy author.staff | map items.length', '1,2'],
  ])('%s gives %s', (pipe, output) => {
    expect(rendered(raw`\posts | ${pipe} | join ","`, { posts }, { edition })).toBe(output);
  });

  test('a field that really has a dot wins', () => {
    const xs = [{ 'a.b': 2, a: { b: 0 } }, { a: { b: 1 } }, new Map([['a.b', 3]])];
    expect(rendered(raw`\xs | sort on: a.b | map a.b | join ","`, { xs }, { edition })).toBe('1,2,3');
  });

  test('a dotted field reaches nothing of JavaScript', () => {
    const source = raw`{\xs | map a.constructor | join ""}{\xs | map constructor.name | join ""}{\xs | map __proto__.a | join ""}`;
    expect(rendered(source, { xs: [{ a: {} }] }, { edition })).toBe('');
  });

  test('texts and sequences are sorted on their length or an index', () => {
    const data = {
      words: ['ccc', 'a', 'bb'],
      pairs: [
        ['b', 1],
        ['a', 2],
      ],
    };
    const source = raw`{\words | sort on: length | join ""}{\pairs | sort on: "0" | flatten | join ""}`;
    expect(rendered(source, data, { edition })).toBe('abbccca2b1');
  });

  test('each language has its own order', () => {
    const sorted = (locale) =>
      rendered(raw`\xs | sort locale: "${locale}" | join ""`, { xs: ['z', 'ä', 'b'] }, { edition });
    expect([sorted('de'), sorted('sv')]).toEqual(['äbz', 'bzä']);
    expect(failure(raw`\xs | sort locale: "not one"`, { xs: [] }, { edition }).code).toBe('bad-locale');
  });
});

describe('a field that no element has', () => {
  test.each([
    ['sort on: titel', 'did you mean title?'],
    ['sort on: created_at', 'did you mean createdAt?'],
    ['sort on: author.nmae', 'did you mean author.name?'],
    ['sort on: rank', 'the fields there are id, title,'],
    ['map titel', 'did you mean title?'],
    ['map _.Title | join ""', 'did you mean title?'],
    ['filter topics', 'did you mean topic?'],
    ['filter id | map auhtor.name | join ""', 'did you mean author.name?'],
    ['groupBy topik', 'did you mean topic?'],
    ['find author.staf', 'did you mean author.staff?'],
  ])('is an error in the modern %s', (pipe, part) => {
    expect(failure(raw`\posts | ${pipe}`, { posts }, MODERN)).toMatchObject({
      code: 'no-such-field',
      reason: expect.stringContaining(part),
    });
  });

  test.each([
    'filter draft',
    'filter featured',
    'filter author.admin',
    'take 0 | sort on: rank',
    'map rank | filter _',
  ])('may be optional in %s', (pipe) => {
    expect(rendered(raw`\posts | ${pipe} | size`, { posts }, MODERN)).toBe('0');
  });

  test('is nil in the classic edition', () => {
    expect(rendered(raw`\posts | sort on: titel | map titel | join ","`, { posts })).toBe(',,');
  });

  test('is looked for without running a getter', () => {
    let reads = 0;
    const row = {
      get author() {
        reads++;
        return { name: 'Al' };
      },
    };
    rendered(raw`\xs | map author.name`, { xs: [row] }, MODERN);
    const modernReads = reads;
    rendered(raw`\xs | map author.name`, { xs: [row] });
    expect(reads).toBe(2 * modernReads);
  });
});

test.each([
  [raw`\posts | map topic | join ","`, ',,tea'],
  [raw`\set all posts | map topic | join ","${'\n'}\all`, ',,tea'],
  [raw`\posts | groupBy topic | map items.length | join ","`, '2,1'],
  [raw`\posts | sort on: topic | map id | join ","`, '3,1,2'],
])('in the modern edition, a null element is as a missing one: %s', (source, output) => {
  expect(rendered(source, { posts }, MODERN)).toBe(output);
});
