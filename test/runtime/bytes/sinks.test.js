// The hosts' own sinks and streams, which wait, fail late, or take a buffer away.
import { open } from 'node:fs/promises';
import { template } from 'backslashc';
import { describe, expect, it } from 'vitest';
import { Project } from '../../support/project.js';

const LOOP = '\\use modern\n\\for row in rows {\\row,}';
const page = template(LOOP, { output: 'bytes' });
const data = { rows: Array.from({ length: 50_000 }, (_, index) => index) };
const text = template(LOOP)(data);

/** What a process prints that runs `script` with the same `page` and `data`. */
const printedBy = (script) =>
  new Project().install().node(`import { template } from 'backslashc';
    const page = template(${JSON.stringify(LOOP)}, { output: 'bytes' });
    const data = { rows: Array.from({ length: ${data.rows.length} }, (_, index) => index) };
    ${script}`);

describe('write, to a sink that gives promises', () => {
  it('fills a FileHandle in order', async () => {
    const project = new Project();
    const file = await open(project.path('page.txt'), 'w');
    await page.write(file, data).finally(() => file.close());
    expect(project.read('page.txt')).toBe(text);
  });

  it('gives no chunk before the last has been taken', async () => {
    const chunks = [];
    let delay = 20;
    await page.write(async (chunk) => {
      delay -= 2;
      await new Promise((resolve) => setTimeout(resolve, delay));
      chunks.push(chunk);
    }, data);
    expect(chunks.length).toBeGreaterThan(5);
    expect(String(Buffer.concat(chunks))).toBe(text);
  });

  it("lets a web stream's writer be closed at once", async () => {
    const { readable, writable } = new TransformStream();
    const writer = writable.getWriter();
    page.write(writer, data);
    writer.close();
    expect(await new Response(readable).text()).toBe(text);
  });

  it('rejects with what the sink rejected with, and writes no more', async () => {
    const cause = new Error('full');
    let calls = 0;
    const written = page.write(() => (++calls === 2 ? Promise.reject(cause) : Promise.resolve()), data);
    await expect(written).rejects.toMatchObject({ code: 'sink-threw', cause });
    expect(calls).toBe(2);
  });

  it('does not end the process when the reader cancels', () => {
    const script = `const { readable, writable } = new TransformStream();
      page.write(writable.getWriter(), data);
      await readable.cancel(new Error('gone'));
      setTimeout(() => console.log('alive'), 10);`;
    expect(printedBy(script)).toBe('alive\n');
  });

  it('says so when a file was closed without waiting', () => {
    const script = `const file = await (await import('node:fs/promises')).open('page.txt', 'w');
      page.write(file, data);
      await file.close();`;
    expect(printedBy(script)).toContain('output was lost; await what write gives');
  });
});

it('a result that a byte stream takes leaves the others whole', async () => {
  const [before, taken, after] = [1, 2, 3].map((row) => page({ rows: [row] }));
  const stream = new ReadableStream({
    type: 'bytes',
    start(controller) {
      controller.enqueue(taken);
      controller.close();
    },
  });
  expect([String(before), await new Response(stream).text(), String(after)]).toEqual(['1,', '2,', '3,']);
});
