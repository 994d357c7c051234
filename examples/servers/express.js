import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import express from 'express';
import { HTML, ordersPage, ordersStream } from './pages.js';

export function serve(db) {
  const app = express();
  app.get('/string', async (_request, response) => response.send(await ordersPage(db)));
  app.get('/stream', (_request, response, next) => {
    pipeline(Readable.fromWeb(ordersStream(db)), response.type(HTML)).catch((error) => {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') next(error);
    });
  });
  return createServer(app);
}
