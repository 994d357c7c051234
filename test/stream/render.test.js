import { BackslashError } from 'backslashc';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { check } from '../support/fuzz.js';
import { inMemory, read, textOf } from '../support/variants.js';
import { cursor, endless, gate, listen, page, rest, streamed } from './support.js';

const raw = String.raw;
const ROWS = raw`\for row in rows {\row}`;
const KILOBYTE = 'x'.repeat(1000);

describe('a render pauses while its reader is behind', () => {
  it('over an async iterable', async () => {
    const given = cursor(endless(() => KILOBYTE));
    const reader = page(ROWS)({ rows: given.rows }).getReader();
    let length = 0;
    for (let round = 0; round < 5; round++) {
      await rest();
      expect(given.taken * 1000 - length).toBeLessThan(150_000);
      length += (await reader.read()).value.length;
    }
    await reader.cancel();
    expect(given.isClosed).toBe(true);
  });

  it.each([
    raw`\for i in \.. 1 1000000 {\row}`,
    raw`\def tree k {\if k > 0 {\tree (k | - 1)\tree (k | - 1)} \else {\row}}\tree depth`,
    raw`\def layout body {<main>\body</main>}\layout {\for i in \.. 1 1000000 {\row}}`,
  ])('with nothing to await: %s', async (source) => {
    const get = vi.fn(() => KILOBYTE);
    const reader = page(source)(Object.defineProperty({ depth: 30 }, 'row', { get })).getReader();
    await reader.read();
    await rest();
    expect(get.mock.calls.length).toBeLessThan(150);
    await reader.cancel();
  });
});

describe('stopping a render', () => {
  const WAYS = {
    cancel: (reader) => reader.cancel(),
    signal: (_, controller) => controller.abort(),
  };

  it.each(Object.entries(WAYS))('by %s closes all its iterators, and reads no more', async (_, stop) => {
    const [outer, inner, slow, controller] = [cursor(endless()), cursor(endless()), gate(), new AbortController()];
    const [get, closed] = [vi.fn(), vi.fn()];
    function* plain() {
      try {
        yield 1;
      } finally {
        closed();
      }
    }
    const data = { outer: outer.rows, inner: inner.rows, plain: plain(), slow: slow.promise };
    const source = raw`\plain | head \for a in outer {\for b in inner {\slow\after}}`;
    const reader = page(source)(Object.defineProperty(data, 'after', { get }), controller).getReader();
    await rest();
    await stop(reader, controller);
    slow.reject(new Error('too late'));
    await rest();
    expect([outer.isClosed, inner.isClosed, closed.mock.calls.length, get.mock.calls.length]).toEqual([
      true,
      true,
      1,
      0,
    ]);
  });

  it('by a signal errors the stream with its reason', async () => {
    const [controller, reason] = [new AbortController(), new Error('enough')];
    const heard = listen(page(raw`a\slow`)({ slow: gate().promise }, controller));
    controller.abort(reason);
    await expect(heard.done).rejects.toBe(reason);
    const get = vi.fn();
    await expect(streamed(raw`\x`, Object.defineProperty({}, 'x', { get }), {}, controller)).rejects.toBe(reason);
    expect(get).not.toHaveBeenCalled();
  });

  it('from one of its own getters', async () => {
    const [given, controller] = [cursor(endless()), new AbortController()];
    const data = Object.defineProperty({ rows: given.rows }, 'stop', { get: () => controller.abort() });
    await expect(streamed(raw`\for row in rows {\row\stop}`, data, {}, controller)).rejects.toThrow('aborted');
    await rest();
    expect(given.isClosed).toBe(true);
    expect(await streamed('next')).toBe('next');
  });

  it('does not wait for an element that never comes', async () => {
    async function* rows() {
      yield await gate().promise;
    }
    await expect(page(ROWS)({ rows: rows() }).cancel()).resolves.toBeUndefined();
  });

  it('is not needed to free a signal that outlives it', async () => {
    const signal = { aborted: false, addEventListener: vi.fn(), removeEventListener: vi.fn() };
    await streamed(raw`\x`, { x: Promise.resolve(1) }, {}, { signal });
    expect(signal.removeEventListener.mock.calls).toEqual(signal.addEventListener.mock.calls);
  });
});

describe('a failure', () => {
  it('comes after what was written before the last wait, with its position, frame and cause', async () => {
    const cause = new Error('no such user');
    const stream = page('<h1>\n  \\user.name')({ user: Promise.reject(cause) });
    await rest();
    const heard = listen(stream);
    const error = await heard.done.catch((thrown) => thrown);
    expect(error).toBeInstanceOf(BackslashError);
    expect(error).toMatchObject({ code: 'data-threw', line: 2, column: 3, cause });
    expect([error.frame, heard.text]).toEqual([expect.stringContaining('\\user.name'), '<h1>\n  ']);
  });

  it('before any wait sends nothing, so that a server can still answer with an error', async () => {
    const reader = page(raw`<h1>\/ 1 zero`)({ zero: 0 }).getReader();
    await expect(reader.read()).rejects.toMatchObject({ code: 'division-by-zero' });
  });

  it('of a promise that is read late, or never, is no unhandled rejection', async () => {
    const unhandled = vi.fn();
    process.on('unhandledRejection', unhandled);
    onTestFinished(() => process.off('unhandledRejection', unhandled));
    const failing = () => Promise.reject(new Error('early'));
    const data = () => ({ slow: rest(), late: failing(), unread: failing(), page: { a: failing() }, all: [failing()] });
    await expect(streamed(raw`\slow\late`, data())).rejects.toMatchObject({ reason: 'early' });
    expect(await streamed(raw`\slow.x`, Promise.resolve({ slow: rest(), unread: failing() }))).toBe('');
    expect(await streamed('no data', data())).toBe('no data');
    await rest();
    expect(unhandled).not.toHaveBeenCalled();
  });
});

describe('renders in flight', () => {
  it('keep their own options, clock, variables and budget', async () => {
    const source = '\\set sum 0\n\\for n in rows {\n\\set sum sum | + n\n}\n\\sum | format \\now | date "y HH"';
    const render = page(source, { untrusted: true });
    const run = (count, options) => read(render({ rows: cursor(Array(count).fill(1000)).rows }, options));
    const results = await Promise.allSettled([
      run(30, { locale: 'de', now: '2001-01-01T00:00Z', timeZone: 'Asia/Tokyo' }),
      run(500, { limits: { steps: 200 } }),
      run(200, { locale: 'en', now: '2002-01-01T00:00Z', timeZone: 'UTC' }),
    ]);
    expect(results.map(({ value, reason }) => value ?? reason.code)).toEqual([
      '30.000 2001 09',
      'over-budget',
      '200,000 2002 00',
    ]);
  });

  const SOURCE = raw`\for \in row rows {<\row.text\row.inner\if row.skip \continue>}`;
  const [stream, bytes] = ['stream', 'bytes'].map((output) => page(SOURCE, { edition: 'classic', output }));

  /** What a getter does in the middle of a render. */
  const INTRUSIONS = {
    nothing() {},
    bytes: () => void bytes({ rows: [{ text: '!'.repeat(20_000) }] }),
    stream: () => void stream({ rows: [{ text: Promise.resolve('?'.repeat(20_000)) }] }).cancel(),
  };
  const row = fc.record({
    length: fc.constantFrom(0, 1, 7, 300, 9000, 40_000, 270_000),
    skip: fc.boolean(),
    waits: fc.constantFrom('not', 'microtask', 'microtask', 'turn'),
    intrusion: fc.constantFrom(...Object.keys(INTRUSIONS)),
  });
  const WAITS = {
    not: (value) => value,
    microtask: (value) => Promise.resolve(value),
    turn: (value) => new Promise((resolve) => setImmediate(resolve, value)),
  };

  it('share the buffer with each other and with bytes, and lose nothing', async () => {
    const plans = fc.array(fc.array(row, { maxLength: 24, size: 'max' }), { minLength: 1, maxLength: 3 });
    const property = fc.asyncProperty(plans, async (all) => {
      const textFor = (render, index, length) => `${render}é${index}`.repeat(length / 4).slice(0, length);
      const results = all.map((plan, render) => {
        const rows = plan.map(({ length, skip, waits, intrusion }, index) => ({
          text: textFor(render, index, length),
          get inner() {
            return INTRUSIONS[intrusion]();
          },
          get skip() {
            return WAITS[waits](skip);
          },
        }));
        return read(stream({ rows: cursor(rows).rows }));
      });
      const between = all[0].map(async ({ waits, intrusion }) => {
        await WAITS[waits]();
        const text = 'b'.repeat(50_000);
        return (
          textOf(bytes({ rows: [Object.defineProperty({ text }, 'inner', { get: INTRUSIONS[intrusion] })] })) ===
          `<${text}>`
        );
      });
      const wanted = all.map((plan, render) =>
        plan.map(({ length, skip }, index) => (skip ? '' : `<${textFor(render, index, length)}>`)).join(''),
      );
      const texts = await Promise.all(results);
      return (await Promise.all(between)).every(Boolean) && texts.every((text, index) => text === wanted[index]);
    });
    await check(property, 40);
  });
});

it.each([
  ['continue', 'a(1)(2(4)z'],
  ['break', 'a(1)(2z'],
])('sends all after a modern \\%s, in a loop that a classic file may leave too', async (jump, text) => {
  const source = `a\\for i in xs {(\\i\\include "skip"\\if i == 2 {\\${jump}})}z`;
  const files = inMemory({ 'skip.backslash': '\\use classic\n\\if \\= \\i 3 \\continue' });
  const data = { xs: [1, 2, 3, 4] };
  for (const optimize of [true, false]) {
    expect(await streamed(source, data, { ...files, optimize })).toBe(text);
    const chunks = [];
    page(source, { ...files, optimize, output: 'bytes' }).write((chunk) => chunks.push(chunk), data);
    expect(`${Buffer.concat(chunks)}`).toBe(text);
  }
});
