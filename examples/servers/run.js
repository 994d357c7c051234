// node examples/servers/run.js [node-http | express | fastify | hono | koa]
import { setTimeout as sleep } from 'node:timers/promises';

const SERVERS = ['node-http', 'express', 'fastify', 'hono', 'koa'];
const [name = SERVERS[0]] = process.argv.slice(2);
if (!SERVERS.includes(name)) {
  console.error(`Choose one of ${SERVERS.join(', ')}.`);
  process.exit(2);
}

/** Stands for a slow database. */
const db = {
  user: () => sleep(600, { name: 'Ada' }),
  async *orders() {
    for (let id = 1; id <= 12; id++) yield sleep(200, { id, total: id * 12.5 });
  },
};

const { serve } = await import(`./${name}.js`);
const server = await serve(db);
server.listen(Number(process.env.PORT ?? 3000), '127.0.0.1', () => {
  const origin = `http://127.0.0.1:${server.address().port}`;
  console.log(`Compare ${origin}/string with ${origin}/stream`);
});
