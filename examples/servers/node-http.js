import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { HTML, ordersPage, ordersStream } from './pages.js';

export function serve(db) {
  return createServer(async (request, response) => {
    response.setHeader('content-type', HTML);
    try {
      if (request.url === '/string') response.end(await ordersPage(db));
      else if (request.url === '/stream') await pipeline(Readable.fromWeb(ordersStream(db)), response);
      else response.writeHead(404).end();
    } catch (error) {
      if (error.code !== 'ERR_STREAM_PREMATURE_CLOSE') console.error(error);
      if (!response.headersSent) response.writeHead(500).end();
    }
  });
}
