import { runInNewContext } from 'node:vm';
import { safe, template } from 'backslashc';
import Decimal from 'decimal.js';
import { describe, expect, test } from 'vitest';
import { failure, rendered, textOf, VARIANTS } from '../../support/variants.js';

const { raw } = String;

class Person {
  #name = 'Ada';
  age = 36;
  get name() {
    return this.#name;
  }
  greet() {
    throw new Error('a template called a method');
  }
}

/** Each way of reading the field `@` of `o`, or of the data itself. */
const READS = [
  raw`\o.@`,
  raw`\. o @`,
  raw`\for o {\var @}`,
  raw`\for \in p \seq {\o} {\p.@}`,
  raw`\seq {\o} | map @ | join ""`,
  raw`\def get {\var @}\for o {\get}`,
  raw`\if no {\set "@" 1}\for o {\var @}`,
];

function expectField(object, name, text) {
  for (const read of READS) {
    // A command's name cannot be set.
    if (name !== 'toString' || !read.includes('\\set'))
      expect(rendered(read.replaceAll('@', name), { o: object }), read).toBe(text);
  }
  for (const read of [raw`\var @`, raw`\def get {\var @}\get\nil \get`]) {
    expect(rendered(read.replace('@', name), object), read).toBe(text);
  }
}

describe('objects', () => {
  const OBJECTS = {
    'a frozen object': Object.freeze({ name: 'Ada' }),
    'an object without a prototype': Object.assign(Object.create(null), { name: 'Ada' }),
    'an instance': new Person(),
    'an instance of a subclass': new (class extends Person {})(),
    'a Map': new Map([['name', 'Ada']]),
    'a proxy': new Proxy({ name: 'Ada' }, {}),
    'an object of another realm': runInNewContext('({ name: "Ada" })'),
    'a Map of another realm': runInNewContext('new Map([["name", "Ada"]])'),
  };

  test.each(Object.entries(OBJECTS))('%s has its fields, and nothing of JavaScript', (_, object) => {
    expectField(object, 'name', 'Ada');
    for (const name of ['constructor', '__proto__', 'toString', 'valueOf', 'greet', 'get'])
      expectField(object, name, '');
  });

  test.each(['constructor', '__proto__', 'toString', 'then', 'length'])('%s may be an own key', (name) => {
    expectField(JSON.parse(`{"${name}": "mine"}`), name, 'mine');
  });

  test('setting __proto__ makes an ordinary variable', () => {
    expect(rendered(raw`\def m {\set __proto__ \{a 1}}\m\m\__proto__.a[\a]\{__proto__ 2}`)).toBe('1[]{"__proto__": 2}');
  });

  test('a polluted Object.prototype shows nowhere', () => {
    const sources = [...READS, raw`\var @`, raw`\def m {\@\set b 1}\m\m`].map((read) => read.replaceAll('@', 'leak'));
    const pages = sources.flatMap((source) => Object.values(VARIANTS).map((variant) => template(source, variant)));
    Object.prototype.leak = 'leaked';
    let outputs;
    try {
      outputs = pages.flatMap((page) => [{}, new Person()].map((o) => textOf(page({ o }))));
    } finally {
      delete Object.prototype.leak;
    }
    expect(new Set(outputs)).toEqual(new Set(['']));
  });

  test('a polluted Object.prototype sets no compile option', () => {
    Object.prototype.escape = 'none';
    let page;
    try {
      page = template(raw`<b>\x</b>`, {});
    } finally {
      delete Object.prototype.escape;
    }
    expect(page({ x: '<' })).toBe('<b>&lt;</b>');
  });
});

describe('values', () => {
  test.each([
    [undefined, ''],
    [() => 'called', ''],
    [Symbol('s'), ''],
    [-0, '0'],
    [1e21, '1000000000000000000000'],
    [1e-7, '0.0000001'],
    [2n ** 70n, '1180591620717411303424'],
    [new Decimal('1e30'), '1000000000000000000000000000000'],
    [new Date('2020-01-02T03:04:00Z'), '2020-01-02T03:04Z'],
    [new Set(['a', 1]), '["a", 1]'],
    [new Uint8Array([1, 2]), '[1, 2]'],
    [new BigInt64Array([1n]), '[1]'],
    [new Array(1), '[<nil>]'],
    [new Map([[1, null]]), '{"1": <null>}'],
    [new Person(), '{"age": 36}'],
    [{ toString: () => 'called' }, '{"toString": <nil>}'],
  ])('%o is written as %j', (x, text) => {
    expect(rendered(raw`\x`, { x })).toBe(text);
  });

  test.each([[[5, 6]], [new Set([5, 6])], [new Float64Array([5, 6])], [runInNewContext('[5, 6]')]])(
    '%o is a sequence',
    (xs) => {
      const source = raw`\for \in x xs {\x\forloop.last} \. xs 1 \. xs 2 \size \xs\ \= \xs \seq {5 6} \xs | join "-"`;
      expect(rendered(source, { xs })).toBe('5false6true 6  2 true 5-6');
    },
  );

  test('a function is nil in every way', () => {
    const source = raw`\if f a \else b \f | default c \f.name\for f {x}\= \f \none`;
    expect(rendered(source, { f() {} })).toBe('b c true');
  });

  test.each([undefined, null])('%s is no data', (data) => {
    expect(rendered(raw`[\x]`, data)).toBe('[]');
  });

  test('JSON cannot forge trusted text', () => {
    const forged = JSON.parse(JSON.stringify(safe('<b>')));
    expect(rendered(raw`<p>\x</p>`, { x: forged })).not.toContain('<b>');
  });
});

describe('a cycle', () => {
  const loop = () => {
    const node = { name: 'n' };
    node.next = node;
    return node;
  };
  const data = { a: loop(), b: loop() };

  test.each([{}, { untrusted: true }])('may be followed and passed around, with %j', (options) => {
    const source = raw`\a.next.next.name\for a {\next.name}\seq {\a \b} | sort on: name | map name | join ""`;
    expect(rendered(source, data, options)).toBe('nnnn');
  });

  test.each([raw`\a`, raw`\= \a \b`, raw`\a | json`, raw`\distinct \seq {\a}`])('is an error in %s', (source) => {
    expect(failure(source, data).code).toBe('cyclic-data');
    expect(failure(source, data, { untrusted: true }).code).toBe('cyclic-data');
  });
});

describe('a promise', () => {
  const p = Promise.resolve({ a: 1 });

  test.each([raw`\p`, raw`\p.a`, raw`\if p x`, raw`\for p x`, raw`\for \seq {\p} {\a}`, raw`\. p a`, raw`\size \p`])(
    'is an error in %s',
    (source) => {
      expect(failure(source, { p })).toMatchObject({ code: 'promise-in-data', hint: expect.stringContaining('await') });
    },
  );

  test('is an error as the data', () => {
    expect(failure(raw`\a`, p).code).toBe('promise-in-data');
  });
});

describe('a getter', () => {
  const throwing = (thrown) => ({
    get bad() {
      throw thrown;
    },
  });

  test.each([
    new Error('no'),
    'no',
    null,
    undefined,
    Object.create(null),
    Symbol('no'),
    Object.freeze(new Error('no')),
  ])('that throws %o is reported where it is read', (cause) => {
    const error = failure('a\n \\o.bad', { o: throwing(cause) });
    expect(error).toMatchObject({ code: 'data-threw', line: 2, column: 2 });
    expect(error.cause).toBe(cause);
  });

  test.each([
    raw`\if no {\bad}ok`,
    raw`\def m {\if no {\bad}}\m\m ok`,
    raw`\set bad ok\bad`,
    raw`\def m {\bad}\set bad ok\m\nil \m`,
  ])('is not run unless it is read: %s', (source) => {
    expect(rendered(source, throwing(new Error('read')))).toBe('ok');
  });

  test.each(Object.entries(VARIANTS))('may render templates, also this one: %s', (_, variant) => {
    const page = template(raw`\set seen \depth\for \seq {1 2} {(\inner\seen)}`, variant);
    const dataAt = (depth) => ({
      depth,
      get inner() {
        return depth < 1 ? textOf(page(dataAt(depth + 1))) : '';
      },
    });
    expect(textOf(page(dataAt(0)))).toBe('((1)(1)0)((1)(1)0)');
  });
});

test("a render changes nothing of the caller's, and leaves nothing behind", () => {
  const data = { a: 1, xs: [{ a: 3 }, { a: 2 }] };
  const before = structuredClone(data);
  const source = raw`[\fresh]\set fresh 1\set a 5\for xs {\set a 0\a}\xs | sort on: a | append 1 | reverse | size`;
  for (const variant of Object.values(VARIANTS)) {
    const page = template(source, variant);
    expect([page(data), page(data)].map(textOf)).toEqual(['[]003', '[]003']);
  }
  expect(data).toEqual(before);
});
