import { Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { cursor, endless, gate, listen, page, rest, streamed } from './support.js';

const raw = String.raw;

describe('an async iterable gives only what is needed', () => {
  it.each([
    [raw`\for n in rows {\n\if n == 3 {\break}}`, '123', 3],
    [raw`\for n in rows {\forloop.last \if n == 2 {\break}}`, 'false false ', 3],
    [raw`\for n in rows | filter {\> _ 2} | map {\* _ 10} {\forloop.index:\n \if n == 40 {\break}}`, '1:30 2:40 ', 4],
    [raw`\rows | take 2 \rows | head \rows.3 \rows | slice 1 3`, '[1, 2] 1 4 [2, 3]', 4],
    [raw`\rows | find {\> _ 2}`, '3', 3],
    [raw`\if rows {some} \rows | nonEmpty \rows | ifEmpty 0 | head`, 'some true 1', 1],
    [raw`\if rows {\for n in rows {\n\if n == 2 {\break}}}`, '12', 2],
    [raw`\def row {\forloop.index\if forloop.last {.}}\for n in rows {\row\if n == 2 {\break}}`, '12', 3],
  ])('%s', async (source, output, taken) => {
    for (const optimize of [true, false]) {
      const given = cursor(endless());
      expect(await streamed(source, { rows: given.rows }, { optimize })).toBe(output);
      await rest();
      expect(given).toMatchObject({ taken, isClosed: true });
    }
  });
});

it('a loop closes its iterable as it breaks, before the render goes on', async () => {
  const given = cursor(endless());
  listen(page(raw`\for n in rows {\break}\slow`)({ rows: given.rows, slow: gate().promise }));
  await rest();
  expect(given.isClosed).toBe(true);
});

describe('an iterable that has been collected may be read again', () => {
  it.each([
    [raw`\rows | size \for n in rows {\n}\for n in rows {\n}`, '3 123123'],
    [raw`\rows | join "-" \rows | join "+"`, '1-2-3 1+2+3'],
    [raw`\for n in rows {\forloop.rindex}\rows`, '321[1, 2, 3]'],
    [raw`\for n in rows {\n of \rows | size;}`, '1 of 3;2 of 3;3 of 3;'],
    [raw`\for a in rows {\for b in rows {\* a b} }`, '123 246 369 '],
  ])('%s', async (source, output) => {
    expect(await streamed(source, { rows: cursor([1, 2, 3]).rows })).toBe(output);
  });
});

describe('an iterable that a loop has used up is an error to read again', () => {
  const shared = (elements) => {
    const iterator = elements.values();
    return { [Symbol.asyncIterator]: () => ({ next: async () => iterator.next() }) };
  };
  const KINDS = {
    generator: (elements) => cursor(elements).rows,
    'Node stream': (elements) => Readable.from(elements),
    'web stream': (elements) => Readable.toWeb(Readable.from(elements)),
    'cursor with one position': shared,
  };

  it.each(Object.entries(KINDS))('%s', async (_, make) => {
    for (const first of [raw`\for n in rows {\n}`, raw`\for n in rows {\break}`, raw`\for n in rows {\forloop.last}`]) {
      for (const again of [raw`\for n in rows {}`, raw`\rows | size`, raw`\if rows {}`]) {
        for (const elements of [[1], [1, 2, 3]]) {
          const failure = { code: 'iterable-used-up', line: 2 };
          await expect(streamed(`${first}\n${again}`, { rows: make(elements) })).rejects.toMatchObject(failure);
        }
      }
    }
  });

  it('unless it starts afresh', async () => {
    const rows = { [Symbol.asyncIterator]: () => cursor([1, 2]).rows };
    expect(await streamed(raw`\for n in rows {\n}\for n in rows {\break}\rows`, { rows })).toBe('12[1, 2]');
  });
});

it('a loop’s else part runs for an empty one', async () => {
  expect(await streamed(raw`\for n in rows {\n} \else {none}`, { rows: cursor([]).rows })).toBe('none');
});

it('the fields of one that has some stay readable', async () => {
  const request = Object.assign(Readable.from(['body']), { url: '/a' });
  for (const output of ['stream', 'string'])
    expect(await new Response(page(raw`\request.url\request.user`, { output })({ request })).text()).toBe('/a');
  expect(request.readableDidRead).toBe(false);
});

it('one that throws is reported at its loop', async () => {
  const cause = new Error('connection lost');
  async function* rows() {
    yield 1;
    throw cause;
  }
  const heard = listen(page('a\n\\for n in rows {\\n}')({ rows: rows() }));
  await expect(heard.done).rejects.toMatchObject({ code: 'data-threw', cause, line: 2, column: 11 });
  expect(heard.text).toBe('a\n1');
});

describe('an untrusted render', () => {
  it.each([raw`\for n in rows {}`, raw`\rows | sort`, raw`\rows`, raw`\rows | find {\< _ 0}`])(
    'pays for an endless one, and closes it: %s',
    async (source) => {
      const given = cursor(endless());
      const result = streamed(source, { rows: given.rows }, { untrusted: true }, { limits: { steps: 2000 } });
      await expect(result).rejects.toMatchObject({ code: 'over-budget' });
      await vi.waitFor(() => expect(given.isClosed).toBe(true));
    },
  );

  it('counts all of its output, sent or not', async () => {
    const { rows } = cursor(endless(() => 'x'.repeat(1000)));
    const limits = { output: 100_000 };
    const heard = listen(page(raw`\for row in rows {\row}`, { untrusted: true })({ rows }, { limits }));
    await expect(heard.done).rejects.toMatchObject({ code: 'over-budget' });
    expect(heard.text.length).toBeLessThanOrEqual(100_000);
  });
});
