import { template } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { errorOf, textOf, VARIANTS } from '../../support/variants.js';

const { raw } = String;

function* count(upTo = Infinity) {
  for (let n = 1; n <= upTo; n++) yield n;
}

class Page {
  total = 3;
  *[Symbol.iterator]() {
    yield* count(3);
  }
}

const ITERABLES = {
  'a generator': () => count(3),
  "a Map's values": () =>
    new Map([
      ['a', 1],
      ['b', 2],
      ['c', 3],
    ]).values(),
  'an instance': () => new Page(),
  'a plain object': () => ({ [Symbol.iterator]: () => count(3) }),
};

const USES = [
  raw`\xs`,
  raw`\for \in x xs {\x\forloop.last\forloop.length}`,
  raw`\for xs {\forloop.index}`,
  raw`\. xs 1`,
  raw`\= \xs \seq {1 2 3}`,
  raw`\contains \xs 2`,
  raw`\+ \xs \xs`,
  raw`\+ \seq {0} \xs`,
  raw`\xs | map \* _ 2 | join ","`,
  raw`<script>\seq {\xs}</script>`,
  raw`\use charcoal \Reverse \xs\Sum \xs\AtIndex \xs 1`,
  ...'head size nonEmpty last tail reverse distinct sum json yaml csv flatten kind'
    .split(' ')
    .map((name) => raw`\xs | ${name}`),
  ...[
    'take 2',
    'drop 1',
    'takeLast 1',
    'chunk 2',
    'append 4',
    'sort order: desc',
    'groupBy \\rem _ 2',
    'filter \\> _ 1',
    'find \\> _ 1',
  ].map((call) => raw`\xs | ${call}`),
];

describe.each(Object.entries({ ...VARIANTS, untrusted: { untrusted: true } }))('%s', (_, variant) => {
  const compiled = (source) => {
    const page = template(source, { filename: 'page.html.backslash', ...variant });
    return (xs, options) => textOf(page({ xs }, options));
  };

  test.each(USES)('an iterable is a sequence, however often it is read: %s', (use) => {
    const page = compiled(
      raw`{${use}};{\xs};{${use.replace('\\use charcoal ', '')}}`.replace('{\\use charcoal ', '\\use charcoal {'),
    );
    for (const [name, make] of Object.entries(ITERABLES)) expect(page(make()), name).toBe(page([1, 2, 3]));
  });

  test('each render takes it anew, and it keeps its fields', () => {
    const page = compiled(raw`{\xs.total}:{\xs | join ""}{\xs | size}`);
    const xs = new Page();
    let taken = 0;
    xs[Symbol.iterator] = () => count(++taken);
    expect([page(xs), page(xs)]).toEqual(['3:11', '3:122']);
  });

  test('the start of an endless one can be read, and it is closed when the render ends', () => {
    let closed = 0;
    function* cursor() {
      try {
        yield* count();
      } finally {
        closed++;
      }
    }
    expect(compiled(raw`{\xs | head}{\xs | take 3}{\. xs 5}{\contains \xs 9}`)(cursor())).toBe('1[1, 2, 3]6true');
    expect(errorOf(() => compiled(raw`\xs | head | upcase`)(cursor())).code).toBe('wrong-type');
    expect(closed).toBe(2);
  });

  test('one that throws is reported where it is read', () => {
    const cause = new Error('no');
    const xs = {
      [Symbol.iterator]: () => ({
        next() {
          throw cause;
        },
      }),
    };
    expect(errorOf(() => compiled('a\n\\for xs {b}')(xs))).toMatchObject({ code: 'data-threw', line: 2, cause });
  });

  test.each([raw`\for xs {a}`, raw`\for \in x xs {a}`, raw`\xs | size`, raw`\xs | json`, raw`\xs | join ""`])(
    'an async one is refused by %s',
    (source) => {
      async function* rows() {}
      expect(errorOf(() => compiled(source)(rows()))).toMatchObject({
        code: 'promise-in-data',
        hint: expect.stringContaining('stream'),
      });
    },
  );
});

test.each([raw`\xs`, raw`\for xs {}`, raw`\xs | size`, raw`\contains \xs 0`, raw`\xs | json`])(
  'an endless iterable uses up the budget in %s',
  (source) => {
    const page = template(source, { untrusted: true });
    expect(errorOf(() => page({ xs: count() }, { limits: { steps: 1000 } })).code).toBe('over-budget');
  },
);

test('an endless iterable is too large without a budget', () => {
  const step = { done: false, value: 0 };
  const xs = { [Symbol.iterator]: () => ({ next: () => step }) };
  expect(errorOf(() => template(raw`\for xs {a}`)({ xs })).code).toBe('too-large');
});
