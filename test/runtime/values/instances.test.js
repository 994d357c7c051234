import { template } from 'backslashc';
import { callPack, render } from 'backslashc/runtime';
import Big from 'big.js';
import { Decimal128, Long, ObjectId, UUID } from 'bson';
import dayjs from 'dayjs';
import { DateTime, Duration } from 'luxon';
import { Temporal } from 'temporal-polyfill';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { failure, rendered } from '../../support/variants.js';

const { raw } = String;
const TEXT = { escape: 'none' };
const HTML = { filename: 'page.html.backslash' };

const [EARLY, LATE] = ['2024-03-01T09:30:00Z', '2024-03-04T09:30:00Z'];

/** For each kind, a function that makes a value, and what makes a smaller and a greater one. */
const KINDS = {
  URL: [(text) => new URL(text), 'https://a.test/x?q=1&r=2', 'https://b.test/'],
  ObjectId: [(text) => new ObjectId(text), '507f1f77bcf86cd799439011', '607f1f77bcf86cd799439011'],
  UUID: [(text) => new UUID(text), '0f8fad5b-d9cb-469f-a165-70867728950e', '7c9e6679-7425-40de-944b-e07fc1f90ae7'],
  Long: [(text) => Long.fromString(text), '9', '9007199254740993'],
  Decimal128: [(text) => new Decimal128(text), '9.50', '10.25'],
  'big.js': [(text) => new Big(text), '9.5', '10.25'],
  Luxon: [(text) => DateTime.fromISO(text, { setZone: true }), '2024-03-01T12:00:00+09:00', EARLY],
  'a Luxon duration': [(text) => Duration.fromISO(text), 'PT1H', 'PT2H'],
  // The text of a later day may come first: "Mon" and "Tue".
  'Day.js': [(text) => dayjs(text), '2024-02-27T09:30:00Z', LATE],
  'Temporal.Instant': [(text) => Temporal.Instant.from(text), EARLY, '2024-03-01T09:30:00.000000001Z'],
  'Temporal.PlainDate': [(text) => Temporal.PlainDate.from(text), '2024-03-01', '2024-11-01'],
  'Temporal.ZonedDateTime': [
    (text) => Temporal.ZonedDateTime.from(text),
    '2024-03-01T12:00[Asia/Tokyo]',
    '2024-03-01T11:00[Europe/Paris]',
  ],
};

describe.each(Object.entries(KINDS))('%s', (_, [make, low, high]) => {
  const data = { a: make(low), twin: make(low), b: make(high), text: `${make(low).toString()}` };

  test.each([
    [raw`\x \seq {\x}{\x | upcase}{\x | size}{\x | take 4}{\x | truncate 3}{\x | url}{\x | csv}{\x | shell}`, TEXT],
    [raw`{\x | replace "0" "o"}{\x | split "0"}{\x | append "!"}{\x | ifEmpty "-"}{\contains \x "0"}\{\x 1}`, TEXT],
    [raw`<p title="\x" style="top: \x">\x</p><a href="\x"></a><a href="/?q=\x" onclick="go('\x')">`, HTML],
    [raw`\x \x | upcase`, { untrusted: true }],
  ])('stands for its text in %s', (source, options) => {
    expect(rendered(source, { x: data.a }, options)).toBe(rendered(source, { x: data.text }, options));
  });

  test('is compared by what it holds', () => {
    const source = raw`{\= \a \twin} {\= \a \b} {\= \a \text} {\contains \all \twin} {\contains \seq {\b} \a}`;
    const all = [data.b, data.a, data.twin];
    expect(rendered(source.replaceAll('} {', '}-{'), { ...data, all })).toBe('true-false-true-true-false');
    expect(rendered(raw`{\all | distinct | size}{\all | groupBy \_ | size}`, { all })).toBe('22');
  });

  test('has an order', () => {
    const rows = [
      { at: data.b, n: 2 },
      { at: null, n: 3 },
      { at: data.a, n: 1 },
    ];
    expect(rendered(raw`{\< \a \b},{\> \a \b},{\rows | sort on: at | map n | join ""}`, { ...data, rows })).toBe(
      'true,false,123',
    );
  });

  test.runIf(data.a.toJSON)('is in JSON as JSON.stringify has it', () => {
    const x = { one: data.a, list: [data.b] };
    expect(rendered(raw`\x | json`, { x }, TEXT)).toBe(JSON.stringify(x));
    expect(JSON.parse(rendered(raw`<script>\x</script>`, { x }, HTML).slice(8, -9))).toEqual(
      JSON.parse(JSON.stringify(x)),
    );
  });
});

test('an instance keeps its fields', () => {
  const data = { link: new URL('https://a.test/x'), day: Temporal.PlainDate.from('2024-03-01') };
  expect(rendered(raw`\link.hostname/\day.year/\for link {\pathname}`, data)).toBe('a.test/2024//x');
});

test('an instance is a key by its text, and in a Map also by itself', () => {
  const id = new ObjectId('507f1f77bcf86cd799439011');
  const data = { id, byText: { [id]: 'a' }, byItself: new Map([[id, 'b']]) };
  expect(rendered(raw`{\. \byText \id}{\. \byItself \id}`, data)).toBe('ab');
});

test("a URL's scheme is checked like a text's", () => {
  expect(rendered(raw`<a href="\x">`, { x: new URL('javascript:go()') }, HTML)).toBe('<a href="about:invalid">');
});

test('Day.js values a millisecond apart differ, though their texts do not', () => {
  expect(rendered(raw`\= \a \b`, { a: dayjs(1), b: dayjs(2) })).toBe('false');
});

test('an own text is data, whatever it holds', () => {
  class Tag {
    toString = () => '<b>';
  }
  expect(rendered(raw`<p>\x{\x | append "!"}{\seq {\x} | join ""}</p>`, { x: new Tag() }, HTML)).toBe(
    '<p>&lt;b&gt;&lt;b&gt;!&lt;b&gt;</p>',
  );
});

test.each([
  ['a plain object with toString', { a: 1, toString: () => 'called' }, '{"a": 1, "toString": <nil>}'],
  ['a parsed query string', Object.assign(Object.create(null), { toString: 'x' }), '{"toString": "x"}'],
  [
    'an instance whose text names its type',
    Object.assign(
      Object.create(
        class {
          toString() {
            return '[object Row:1]';
          }
        }.prototype,
      ),
      { a: 1 },
    ),
    '{"a": 1}',
  ],
])('%s displays its fields', (_, x, text) => {
  expect(rendered(raw`\x`, { x }, TEXT)).toBe(text);
});

test('a toString that throws is reported where the value is written', () => {
  const cause = new Error('no');
  class Broken {
    toString() {
      throw cause;
    }
  }
  expect(failure('a\n \\x', { x: new Broken() })).toMatchObject({ code: 'data-threw', line: 2, column: 2, cause });
});

test('no other method of an instance is called', () => {
  const called = new Set();
  class Spy {
    id = 1;
  }
  for (const name of [
    'toString',
    'toJSON',
    'valueOf',
    'toISOString',
    'equals',
    'at',
    'get',
    'has',
    Symbol.toPrimitive,
  ]) {
    Spy.prototype[name] = () => called.add(name) && '2024-03-01';
  }
  const uses = [
    'json',
    'yaml',
    'csv',
    'url',
    'upcase',
    'size',
    'head',
    'keys',
    'entries',
    'number',
    'date "y"',
    'string',
    'markdown',
    'slug',
    'padStart 20',
    'append "a"',
    'round',
    'format',
  ];
  const sources = [
    ...uses.map((use) => raw`\x | ${use}`),
    ...['=', '<', '+', '*', '.', 'contains'].map((name) => `\\${name} \\x \\x`),
    ...['sort', 'distinct', 'sum', 'join "a"'].map((use) => raw`\seq {\x \x} | ${use}`),
    ...['PadLeft \\x 20', 'PadRight \\x 20', 'Add \\x \\x', 'Sum \\seq {\\x \\x}', 'Reverse \\x'].map(
      (call) => `\\use charcoal \\${call}`,
    ),
  ];
  for (const source of sources) {
    const page = template(source, { untrusted: true });
    try {
      page({ x: new Spy() });
    } catch (error) {
      expect(error.code, source).toMatch(/wrong-type|bad-number/);
    }
    expect(
      [...called].filter((name) => name !== 'toString' && name !== 'toJSON'),
      source,
    ).toEqual([]);
  }
  expect(called.size).toBe(2);
});

test.each([
  [DateTime.fromISO('2024-03-01T23:30:00+09:00', { setZone: true }), '2024-03-01 23:30'],
  [dayjs('2024-03-01T23:30:00Z'), '2024-03-01 23:30'],
  [Temporal.Instant.from('2024-03-01T23:30:00Z'), '2024-03-01 23:30'],
  [Temporal.ZonedDateTime.from('2024-03-01T23:30[Europe/Paris]'), '2024-03-01 23:30'],
  [Temporal.PlainDateTime.from('2024-03-01T23:30'), '2024-03-01 23:30'],
  [Temporal.PlainDate.from('2024-03-01'), '2024-03-01 00:00'],
])('%s is read as a timestamp', (x, text) => {
  expect(rendered(raw`{\x | date "y-MM-dd HH:mm"};{\x | timestamp | date "y-MM-dd HH:mm"}`, { x })).toBe(
    `${text};${text}`,
  );
});

test.each([DateTime.fromISO('no'), dayjs('no'), new URL('https://a.test/')])('%s is no timestamp', (x) => {
  expect(failure(raw`\x | date "y"`, { x }).code).toBe('bad-timestamp');
});

test.each([
  [new Big('0.1'), '0.1;0.3;0.2'],
  [new Decimal128('1.50'), '1.50;4.50;3.00'],
  [Long.fromString('9007199254740993'), '9007199254740993;27021597764222979;18014398509481986'],
])('%s is read as a number, with every digit', (x, output) => {
  expect(rendered(raw`{\x | number};{\* \x 3};{\seq {\x \x} | sum}`, { x })).toBe(output);
});

test('a stream writes what the other outputs do', async () => {
  const source = raw`<a href="\x">\x \xs | distinct \xs | sort \x == x</a><script>\xs; "\x"</script>\xs | yaml`;
  const options = { ...HTML, edition: 'modern' };
  const page = template(source, { ...options, output: 'stream' });
  for (const [make, low, high] of Object.values(KINDS)) {
    const xs = [make(high), make(low), make(high)];
    const text = await new Response(page({ x: Promise.resolve(xs[0]), xs: xs.values() })).text();
    expect(text).toBe(rendered(source, { x: xs[0], xs }, options));
  }
});

test.each([
  ['json', raw`{"v": \x, "s": "\x"}`],
  ['yaml', `v: \\x\ns: "\\x"`],
])('in a %s template, it is its JSON as a value and its text in quotes', (format, source) => {
  for (const [make, low] of Object.values(KINDS)) {
    const x = make(low);
    const output = rendered(source, { x }, { edition: 'modern', filename: `a.${format}.backslash` });
    if (x.toJSON) expect(parse(output)).toEqual({ v: x.toJSON(), s: x.toString() });
  }
});

test('a pack gets the instance itself, and an iterator as an array that it cannot use up', () => {
  const x = new URL('https://a.test/');
  const rows = [x, x].values();
  const [link, first, second] = render(() => callPack((...args) => args, 'f', [x, rows, { rows }]));
  expect(link).toBe(x);
  expect([first, second.rows]).toEqual([
    [x, x],
    [x, x],
  ]);
});
