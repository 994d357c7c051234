import { once } from 'node:events';
import { createServer, get } from 'node:http';
import { template } from 'backslashc';
import express4 from 'express4';
import Koa from 'koa';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { eventually, PACKAGE, Project } from '../support/project.js';
import { gate } from './support.js';

const ORDERS = [
  { id: 1, total: 5 },
  { id: '<2>', total: 1234.5 },
];

const database = (overrides) => ({
  user: async () => ({ name: 'Ada & co' }),
  async *orders() {
    yield* ORDERS;
  },
  ...overrides,
});

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

const start = async (name, db) => listen(await (await import(`../../examples/servers/${name}.js`)).serve(db));

/** A response that has begun, and the text that has come so far. */
async function open(url) {
  const [response] = await once(get(url, { agent: false }), 'response');
  const client = { response, text: '' };
  response.setEncoding('utf8').on('data', (text) => {
    client.text += text;
  });
  response.on('error', () => {});
  return client;
}

describe.each(['node-http', 'express', 'fastify', 'hono', 'koa'])('the recipe for %s', (name) => {
  it('sends the same page as a string and as a stream', async () => {
    const origin = await start(name, database());
    const [string, stream] = await Promise.all(['string', 'stream'].map((path) => fetch(`${origin}/${path}`)));
    for (const { headers } of [string, stream])
      expect(headers.get('content-type')).toMatch(/^text\/html; ?charset=utf-8/i);
    const page = await string.text();
    expect(page).toContain('<li>No. &lt;2&gt;: €1,234.50</li>');
    expect(await stream.text()).toBe(page);
  });

  it('sends the head while the data loads', async () => {
    const user = gate();
    const client = await open(`${await start(name, database({ user: () => user.promise }))}/stream`);
    await eventually(() => expect(client.text).toMatch(/<h1>Orders.*Signed in as $/s));
    user.resolve({ name: 'Ada' });
    await eventually(() => expect(client.text).toContain('</html>'));
  });

  it('closes the cursor of a client that has gone, even while that waits for a row', async () => {
    const close = vi.fn(async () => ({ done: true }));
    const rows = ORDERS.values();
    const next = async () => ({ value: rows.next().value ?? (await gate().promise) });
    const orders = () => ({ [Symbol.asyncIterator]: () => ({ next, return: close }) });
    const client = await open(`${await start(name, database({ orders }))}/stream`);
    await eventually(() => expect(client.text).toContain('1,234.50'));
    client.response.destroy();
    await eventually(() => expect(close).toHaveBeenCalledOnce());
  });

  it('never lets a page that failed halfway pass for a whole one', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());
    const user = gate();
    const response = await fetch(`${await start(name, database({ user: () => user.promise }))}/stream`);
    user.reject(new Error('the database is down'));
    await expect(response.text()).rejects.toThrow();
  });
});

it('Koa and Express 4 send a bytes result as bytes', async () => {
  const page = template('<p>\\x</p>', { output: 'bytes' });
  for (const x of ['é', 'é'.repeat(200_000)]) {
    const koa = new Koa().use((context) => Object.assign(context, { body: page({ x }) }));
    const express = express4().use((_, response) => response.send(page({ x })));
    for (const handler of [koa.callback(), express])
      expect(await (await fetch(await listen(createServer(handler)))).text()).toBe(`<p>${x}</p>`);
  }
});

it('Chromium shows the head of a page before its slow part has resolved', async () => {
  const [user, more] = [gate(), gate()];
  async function* orders() {
    yield ORDERS[0];
    yield more.promise;
  }
  const origin = await start('node-http', { user: () => user.promise, orders });
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${origin}/stream`, { waitUntil: 'commit' });

  await page.locator('h1').waitFor({ state: 'visible' });
  expect([await page.title(), await page.locator('li').count()]).toEqual(['Orders', 0]);
  user.resolve({ name: 'Ada' });
  await page.getByText('No. 1: €5.00').waitFor({ state: 'visible' });
  expect(await page.evaluate(() => document.readyState)).toBe('loading');
  more.resolve(ORDERS[1]);
  await page.waitForLoadState('load');
  expect(await page.locator('li').count()).toBe(2);
});

const DISCONNECTS = `
import { once } from 'node:events';
import { get } from 'node:http';
import { setImmediate as turn } from 'node:timers/promises';
import { serve } from ${JSON.stringify(`${PACKAGE}examples/servers/node-http.js`)};

let [opened, closed] = [0, 0];
async function* orders() {
  // A leak of one cursor would show as this much.
  const rows = new Array(10_000).fill({ id: 1, total: 2 });
  opened++;
  try {
    for (let i = 0; ; i++) yield turn(rows[i % rows.length]);
  } finally {
    closed++;
  }
}
const server = serve({ user: async () => ({ name: 'Ada' }), orders });
await once(server.listen(0, '127.0.0.1'), 'listening');

async function disconnect() {
  const [response] = await once(get({ host: '127.0.0.1', port: server.address().port, path: '/stream', agent: false }), 'response');
  for await (const chunk of response) if (chunk.includes('<li>')) break;
}
async function memoryAfter(count) {
  for (let i = 0; i < count; i += 20) await Promise.all(Array.from({ length: 20 }, disconnect));
  while (closed < opened) await turn();
  for (let i = 0; i < 3; i++) await turn(gc());
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}
const before = await memoryAfter(200);
const growth = (await memoryAfter(1000)) - before;
console.log(JSON.stringify({ closed, growth }));
server.close();
`;

it('a server lives through a thousand disconnects, closes every cursor, and keeps its memory level', () => {
  const { closed, growth } = JSON.parse(new Project().node(DISCONNECTS, ['--expose-gc']));
  expect(closed).toBe(1200);
  expect(growth).toBeLessThan(2_000_000);
});
