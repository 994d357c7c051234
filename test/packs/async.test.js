import { compile, template } from 'backslashc';
import { expect, test } from 'vitest';
import { errorOf, rendered } from '../support/variants.js';
import { beside, USE } from './beside.js';

const PACK = `export async function user(id) { return { name: 'user ' + id }; }
  export async function* rows(count) { while (count) yield count--; }
  export const broken = async () => { throw new Error('gone'); };
  export const twice = (n) => n * 2;`;

const streamed = (source) =>
  new Response(template(USE + source, { ...beside(PACK), edition: 'modern', output: 'stream' })()).text();

test('a stream waits for async functions and generators', async () => {
  expect(await streamed('\\set who \\user 7\n\\who.name \\for row in \\rows 3 {\\twice row}')).toContain('user 7 642');
});

test('a rejection is reported at the call', async () => {
  await expect(streamed('\n  \\broken')).rejects.toMatchObject({ code: 'command-threw', line: 2, column: 3 });
});

test.each(['string', 'bytes'])('a call of an async function is refused in the %s form', (output) => {
  const error = errorOf(() => compile(`${USE}\n \\user 1`, { ...beside(PACK), output }));
  expect(error).toMatchObject({ code: 'bad-pack', line: 2, column: 2, hint: expect.stringContaining('?stream') });
});

test('every form may use the rest of such a pack', () => {
  expect(rendered(`${USE}\\twice 2`, {}, beside(PACK))).toBe('4');
});
