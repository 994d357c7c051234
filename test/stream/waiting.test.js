import { template } from 'backslashc';
import { describe, expect, it, vi } from 'vitest';
import { Project } from '../support/project.js';
import { delayed, errorOf, inMemory, read, streamOutcomes } from '../support/variants.js';
import { cursor, gate, listen, page, rest, streamed } from './support.js';

const raw = String.raw;
const later = (value) => Promise.resolve(value);
const never = () => gate().promise;

describe('a promise deep in what a command consumes', () => {
  const DATA = {
    people: [
      { name: 'Zoe', age: 31, tags: ['b', 'a'], home: { city: 'Oslo' }, nick: null },
      { name: 'Al <b>', age: 17, tags: [], home: { city: 'Bern' } },
      { name: 'Mo', age: 31, tags: ['c'], home: { city: 'Lima' } },
    ],
    same: { tags: ['b', 'a'], name: 'Zoe', age: 31, home: { city: 'Oslo' }, nick: null },
    key: 'age',
  };

  it.each([
    raw`\people`,
    raw`\people | json`,
    raw`\people | yaml`,
    raw`<script>x = \people</script><a onclick="f(\same)" title="\people.0.tags">`,
    raw`<a \same.home | attributes>`,
    raw`\people | sort on: name | map name | join ", "`,
    raw`\people | sort on: home.city order: desc | map home.city`,
    raw`\people | sort on: nick | map name`,
    raw`\people | sort on: nmae`,
    raw`\people | filter aeg_ | size \people | filter Age | size`,
    raw`\people | map tags | flatten | sort | distinct | join "+"`,
    raw`\people | filter {\> _.age 18} | map {<i>\_.name</i>} | join ""`,
    raw`\for group in people | groupBy age {\group.key=\group.items | map name;}`,
    raw`\for name in people | filter tags | map name {\forloop.index/\forloop.length \name;}`,
    raw`\people | find {\< _.age 18} | json`,
    raw`\if people.0 == same {yes} \if people.1 != same {no} \people | contains same`,
    raw`\people | map age | sum`,
    raw`\same | entries \same | keys \same | values \. same key`,
    raw`\people | take 2 | last \people | slice 1 2 \people | drop 2 | head \people | reverse | chunk 2`,
    raw`\people.1.tags | ifEmpty same.tags \people.0.tags | ifEmpty key \people | required "none" | size \people | kind`,
    raw`\same.nick | default key \people.0.nick \people.length \people.2.tags.0`,
    raw`\set mine \{all: people, k: key}` + '\n' + raw`\mine | json`,
    raw`\def row {\if forloop.last {last} \else {\forloop.rindex}}\for people {\row\row\forloop;}`,
    raw`\use charcoal \Each people {\Length _.tags} \Reduce (people | map age) Add \Ternary people.1.tags key same`,
    raw`\use charcoal \PushOperator same.tags key | size \same.tags \Pop same.tags \same.tags`,
  ])('is awaited: %s', async (source) => {
    for (const untrusted of [false, true]) {
      const options = { edition: 'modern', escape: 'html', untrusted };
      const text = (outcome) => outcome.output ?? outcome.error.message;
      let wanted;
      try {
        wanted = template(source, options)(DATA);
      } catch (error) {
        expect(error.code, error.message).toBe('no-such-field');
        wanted = error.message;
      }
      for (const outcome of Object.values(await streamOutcomes(source, DATA, options)))
        expect(text(outcome)).toBe(wanted);
    }
  });

  it('is awaited in a Map, a Set, an iterable, an instance and what toJSON gives', async () => {
    class Order {
      id = later(1);
    }
    class User {
      #posts = later([later('hi')]);
      secret = never();
      toJSON() {
        return { posts: this.#posts };
      }
    }
    const x = [new Map([['a', later(1)]]), new Set([later(2)]), [later(3)].values(), new Order()];
    expect(await streamed(raw`\x \user | json`, { x, user: new User() })).toBe(
      '[{"a": 1}, [2], [3], {"id": 1}] {"posts":["hi"]}',
    );
  });

  it('is awaited in what toJSON gives, whatever code stands around the value', async () => {
    const user = new (class {
      toJSON() {
        return { id: later(1) };
      }
    })();
    const source = raw`<script>f = () => \user</script><a onclick="() => \user">`;
    expect(await streamed(source, { user }, { escape: 'html' })).toBe(
      '<script>f = () => ({"id":1})</script><a onclick="() => ({&quot;id&quot;:1})">',
    );
  });

  it('is left alone in a value that has a text of its own', async () => {
    const link = Object.assign(new URL('https://example.com/'), { loading: never() });
    expect(await streamed(raw`\link`, { link })).toBe('https://example.com/');
  });

  it('may be a getter’s, which runs once', async () => {
    const get = vi.fn(() => later(7));
    const row = () => Object.defineProperty({}, 'n', { get, enumerable: true });
    expect(await streamed(raw`\a | json \b | sort on: n | size`, { a: row(), b: [row(), row()] })).toBe('{"n":7} 2');
    expect(get).toHaveBeenCalledTimes(3);
  });

  it('may close a cycle, which is an error as ever', async () => {
    const x = {};
    x.self = later(x);
    await expect(streamed(raw`\x`, { x })).rejects.toMatchObject({ code: 'cyclic-data' });
  });
});

describe('a stored group keeps the text of a value that it holds as JSON or YAML', () => {
  class Money {
    rate = new Map();
    link = new URL('https://example.com/');
    toString() {
      return '5 EUR';
    }
  }
  class Row {
    id = 1;
    toJSON() {
      return { key: this.id };
    }
  }

  it.each([[new URL('https://example.com/')], [[new URL('https://example.com/')]], [new Money()], [new Row()]])(
    'for %o',
    async (value) => {
      for (const [filename, source] of [
        ['a.html.backslash', '\\set group {<b onclick="f(\\value)">x</b>}\n<i title="\\group">\\group'],
        ['a.yaml.backslash', '\\set group {at: \\value}\nlabel: "\\group"'],
      ]) {
        const options = { edition: 'modern', filename };
        const stream = template(source, { ...options, output: 'stream' })({ value });
        expect(await read(stream)).toBe(template(source, options)({ value }));
      }
    },
  );
});

describe('a value that the template does not need', () => {
  const rows = [2, 1].map((id) => ({ id: later(id), slow: never() }));

  it.each([
    [raw`\rows | size`, '2'],
    [raw`\rows | sort on: id | map id`, '[1, 2]'],
    [raw`\rows | filter id | reverse | take 1 | map id`, '[1]'],
    [raw`\rows.0 | keys`, '["id", "slow"]'],
    [raw`\if rows.0 != null {some}`, 'some'],
    [raw`\rows.0.id | default slow`, '2'],
    [raw`\if rows or slow {some}`, 'some'],
    [raw`\def card user shown {\if shown {\user.name}.}\card slow false`, '.'],
    ['\\set kept slow\n\\seq {slow 1} | last', '1'],
  ])('is not awaited: %s', async (source, output) => {
    for (const optimize of [true, false])
      expect(await streamed(source, { rows, slow: never() }, { optimize })).toBe(output);
  });
});

it('a thenable is asked once, and only if it is read', async () => {
  // biome-ignore lint/suspicious/noThenProperty: a query builder is one
  const query = () => ({ then: vi.fn((resolve) => resolve({ n: 1 })) });
  const data = { used: query(), unused: query() };
  expect(await streamed(raw`\used.n \used | json \if used {!}`, data)).toBe('1 {"n":1} !');
  expect([data.used.then.mock.calls.length, data.unused.then.mock.calls.length]).toEqual([1, 0]);
});

describe('what is written before a wait reaches the reader', () => {
  const files = { '_layout.backslash': raw`\def layout who body {<head></head>\body<i>\who.name</i>}` };

  it.each([
    [raw`<h1>\slow</h1>`, '<h1>'],
    [raw`<h1>\if slow {a} \else {b}</h1>`, '<h1>'],
    [raw`<ul>\for x in \seq {1 slow} {<li>\x</li>}</ul>`, '<ul><li>1</li><li>'],
    [raw`<p>\seq {slow} | filter _ | size`, '<p>'],
    [raw`\def twice x {\x | json}<p>\slow | twice | upcase`, '<p>'],
    ['<p>\\set kept {a \\slow}\n\\kept', '<p>'],
    [raw`\include "_layout"` + '\n' + raw`\layout slow {<p>x</p>}`, '<head></head><p>x</p><i>'],
    [raw`\include "_layout"` + '\n' + raw`\layout null {<p>\slow</p>}`, '<head></head><p>'],
  ])('%s', async (source, start) => {
    const heard = listen(page(source, { ...inMemory(files), escape: 'html' })({ slow: never() }));
    await rest();
    expect(heard.text).toBe(start);
  });

  it('also where the data itself is a promise', async () => {
    const data = gate();
    const heard = listen(page(raw`<head></head>\x`)(data.promise));
    await rest();
    expect(heard.text).toBe('<head></head>');
    data.resolve({ x: later(1) });
    await heard.done;
    expect(heard.text).toBe('<head></head>1');
  });

  it('also after many quick waits, whose output shares chunks', async () => {
    const { rows } = cursor(Array(2000).fill('.'));
    const heard = listen(page(raw`\for row in rows {\row}\slow`)({ rows, slow: never() }));
    await vi.waitFor(() => expect(heard.text).toBe('.'.repeat(2000)));
    expect(heard.chunks.length).toBeLessThan(20);
  });

  it('but not what a jump may yet drop', async () => {
    const [big, skip] = ['-'.repeat(300_000), gate()];
    const source = raw`a\for \in row rows {\row.text\for \in i \.. 1 2 {\row.big}\if row.skip \continue;}z`;
    const rows = [{ text: 'x' }, { text: 'y', big, skip: skip.promise }, { text: 'w', big, skip: later(false) }];
    const heard = listen(page(source, { edition: 'classic' })({ rows }));
    await rest();
    expect(heard.text).toBe('ax;');
    await streamed(raw`\big`, { big: big.replaceAll('-', '!') });
    skip.resolve(true);
    await heard.done;
    expect(heard.text).toBe(`ax;w${big}${big};z`);
  });
});

describe('a pack', () => {
  const PACK = `
    export const lookUp = async (id, { prefix = '' }) => ({ name: Promise.resolve(prefix + id) });
    export const show = (value) => JSON.stringify(value);
    export const broken = async () => { throw new Error('no connection'); };
    export const first = (value) => value.n;`;
  const run = (source, data) => {
    const filename = new Project({ 'pack.mjs': PACK }).path('page.txt.backslash');
    return streamed(`\\use "./pack.mjs"\n${source}`, data, { filename });
  };

  it('may be asynchronous, and gets its arguments whole', async () => {
    const data = await delayed({ ids: [1, 2], p: 'u', x: { list: [{ a: 1 }] } });
    expect(await run(raw`\ids | map {\lookUp _ prefix: p} | map name \show x`, data)).toBe(
      '["u1", "u2"] {"list":[{"a":1}]}',
    );
  });

  it('gets what getters promise, though they never end or throw', async () => {
    const chain = (n) => ({
      get n() {
        return later(n);
      },
      get next() {
        return chain(n + 1);
      },
      get bad() {
        throw new Error('not read');
      },
    });
    expect(await run(raw`\first x`, { x: chain(1) })).toBe('1');
  });

  it('that rejects fails as one that throws', async () => {
    await expect(run(raw`a \broken`, {})).rejects.toMatchObject({
      code: 'command-threw',
      reason: '\\broken threw: no connection',
      line: 2,
      column: 3,
    });
  });
});

describe.each(['string', 'bytes'])('the %s form names the stream form', (output) => {
  it.each([raw`\x`, raw`\x | json`, raw`\for y in x {}`, raw`\for x {.}`, raw`\x | size`, raw`\x | join ","`])(
    'for %s',
    (source) => {
      for (const x of [later([]), cursor([]).rows]) {
        const error = errorOf(() => page(source, { output })({ x }));
        expect([error.code, error.message]).toEqual(['promise-in-data', expect.stringContaining('stream')]);
      }
    },
  );
});

it('a stream is a body for a Response', async () => {
  expect(await new Response(page(raw`é\x`)({ x: later('😀') })).text()).toBe('é😀');
  expect(await read(page('')())).toBe('');
});
