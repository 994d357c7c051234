import { Readable } from 'node:stream';
import Fastify from 'fastify';
import { HTML, ordersPage, ordersStream } from './pages.js';

export async function serve(db) {
  const app = Fastify();
  app.get('/string', async (_request, reply) => reply.type(HTML).send(await ordersPage(db)));
  app.get('/stream', (_request, reply) => reply.type(HTML).send(Readable.fromWeb(ordersStream(db))));
  await app.ready();
  return app.server;
}
