import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import Koa from 'koa';
import { HTML, ordersPage, ordersStream } from './pages.js';

export function serve(db) {
  const app = new Koa();
  app.use(async (context) => {
    if (context.path === '/string') context.body = await ordersPage(db);
    else if (context.path === '/stream') context.body = Readable.fromWeb(ordersStream(db));
    else return;
    context.type = HTML;
  });
  app.on('error', (error) => {
    if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') console.error(error);
  });
  return createServer(app.callback());
}
