// Serves one engine's renders at /WORKLOAD on the loopback interface, and tells what that has cost so far.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { loadEngine } from '../engines/index.js';
import { answer, workerSetup } from '../support/worker.js';
import { dataSets } from '../workloads/index.js';

const HOST = '127.0.0.1';
const LIFETIME_MS = 600_000;

const { engine, workloads } = workerSetup();
const { renderers } = await loadEngine(engine, workloads);
const routes = new Map(
  workloads.map((name) => [`/${name}`, { render: renderers[name], sets: dataSets(name), served: 0 }]),
);

const server = createServer({ keepAliveTimeout: LIFETIME_MS }, (request, response) => {
  const route = routes.get(request.url);
  if (!route) return response.writeHead(404).end();
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  response.end(route.render(route.sets[route.served++ % route.sets.length]));
});
await once(server.listen(0, HOST), 'listening');
setTimeout(() => process.exit(1), LIFETIME_MS);

answer(() => {
  const { user, system } = process.cpuUsage();
  return { host: HOST, port: server.address().port, cpuMicros: user + system };
});
