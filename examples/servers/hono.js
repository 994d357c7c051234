import { createAdaptorServer } from '@hono/node-server';
import { Hono } from 'hono';
import { HTML, ordersPage, ordersStream } from './pages.js';

export function serve(db) {
  const app = new Hono();
  app.get('/string', async (context) => context.html(await ordersPage(db)));
  app.get('/stream', (context) => context.body(ordersStream(db), 200, { 'content-type': HTML }));
  return createAdaptorServer({ fetch: app.fetch, overrideGlobalObjects: false });
}
