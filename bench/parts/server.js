// The measure is the server's CPU time. Requests per second would measure the client, which is the slower side.
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { finished } from 'node:stream/promises';
import { CONTENDERS, narrowed, OURS } from '../engines/index.js';
import { standingsTable } from '../report/standings.js';
import { contest } from '../support/contest.js';
import { WRITING } from '../workloads/index.js';

const MOST_ROUNDS = 11;
const CONNECTIONS = 8;
const REQUESTS_PER_SLICE = 64;
const TIMEOUT_MS = 10_000;

async function fetchPage(options) {
  const request = get({ ...options, timeout: TIMEOUT_MS });
  request.on('timeout', () => request.destroy(new Error(`No answer to ${options.path} in ${TIMEOUT_MS / 1000} s`)));
  const [response] = await once(request, 'response');
  await finished(response.resume());
  if (response.statusCode !== 200) throw new Error(`${options.path} gave status ${response.statusCode}`);
}

async function requestSlices(agent, worker, workload, slices) {
  const { host, port, cpuMicros: before } = await worker.ask();
  const requests = slices * REQUESTS_PER_SLICE;
  async function connection() {
    for (let i = 0; i < requests / CONNECTIONS; i++) await fetchPage({ agent, host, port, path: `/${workload}` });
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, connection));
  return ((await worker.ask()).cpuMicros - before) / requests;
}

export async function* server(options) {
  const agent = new Agent({ keepAlive: true, maxSockets: CONNECTIONS });
  const method = { worker: 'server', sample: (...slice) => requestSlices(agent, ...slice) };
  const entry = {
    ...narrowed(options, [...OURS, ...CONTENDERS], WRITING),
    rounds: Math.min(options.rounds, MOST_ROUNDS),
  };
  const results = await contest(entry, {}, method).finally(() => agent.destroy());
  const caption = "The server's CPU time over that with the fastest peer (µs per request):";
  yield { name: 'server', text: standingsTable(caption, results) };
}
