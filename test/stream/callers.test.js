// What a program may hand a stream, beyond promises and generators.
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { template } from 'backslashc';
import { expect, it, vi } from 'vitest';
import { read } from '../support/variants.js';
import { gate, listen, page, rest, streamed } from './support.js';

const raw = String.raw;
const hiding = (object) => Object.defineProperty(object, 'toJSON', { value: () => 'shown' });

it.each([raw`\o | json`, raw`\o | yaml`, raw`<script>a = \o</script>`, raw`\+ \o \{} | json`])(
  'toJSON hides the same from %s as in a string',
  async (source) => {
    const values = [
      () => hiding({ secret: 'x' }),
      () => hiding([Promise.resolve('x')]),
      () =>
        hiding({
          async *[Symbol.asyncIterator]() {
            yield 'x';
          },
        }),
    ];
    const options = { edition: 'modern', escape: 'html' };
    for (const make of values) {
      const expected = template(source, options)({ o: { a: make() } });
      expect(expected).toContain('shown');
      expect(await streamed(source, { o: { a: make() } }, options)).toBe(expected);
    }
  },
);

it('an iterator whose result is no object is an error', async () => {
  const rows = { [Symbol.asyncIterator]: () => ({ next: () => 5 }) };
  await expect(streamed(raw`\for row in rows {x}`, { rows })).rejects.toMatchObject({ code: 'data-threw' });
});

it('data that arrives after the client has gone may hold a rejection', async () => {
  const unhandled = vi.fn();
  process.once('unhandledRejection', unhandled);
  await page(raw`\a`)(sleep(2).then(() => ({ a: Promise.reject(new Error('late')) }))).cancel();
  await rest();
  process.off('unhandledRejection', unhandled);
  expect(unhandled).not.toHaveBeenCalled();
});

it('a promise may lead back to itself', async () => {
  const data = { name: 'Ada' };
  data.self = Promise.resolve(data);
  expect(await streamed(raw`\self.self.name`, data)).toBe('Ada');
});

it('the options are those of the call', async () => {
  const price = gate();
  const options = { locale: 'de' };
  const stream = page(raw`\price | format`)({ price: price.promise }, options);
  options.locale = 'en';
  price.resolve(1234.5);
  expect(await read(stream)).toBe('1.234,5');
});

it('a controller in place of its signal is an error', async () => {
  const failing = streamed('x', {}, {}, { signal: new AbortController() });
  await expect(failing).rejects.toMatchObject({ code: 'bad-value' });
});

it('an abort closes a Node or web stream that has nothing more to give yet', async () => {
  const node = new Readable({ objectMode: true, read() {} });
  node.push(1);
  const cancel = vi.fn();
  const web = new ReadableStream({ start: (controller) => controller.enqueue(1), cancel });
  for (const rows of [node, web]) {
    const controller = new AbortController();
    const heard = listen(page(raw`\for row in rows {\row}`)({ rows }, { signal: controller.signal }));
    await vi.waitFor(() => expect(heard.text).toBe('1'));
    controller.abort();
  }
  await rest();
  expect([node.destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
});
