// Each measurement has a process of its own, so that none warms up or disturbs another.
import { fork, spawnSync } from 'node:child_process';

const PATIENCE_MS = 120_000;

/** For timing renders side by side. */
export const STEADY = {
  // Left alone, glibc gives freed Buffers back to the kernel in some processes and not in others,
  // and the page faults that follow can double a result by luck.
  env: { MALLOC_TRIM_THRESHOLD_: `${2 ** 30}`, MALLOC_MMAP_THRESHOLD_: `${2 ** 24}` },
  // The young generation of a busy server, whatever the engine's start-up happened to allocate.
  execArgv: ['--min-semi-space-size=16'],
};

/** For short jobs: their code is optimised by the end of the warm-up, however busy the other cores are. */
export const WARMED = { ...STEADY, execArgv: [...STEADY.execArgv, '--no-concurrent-recompilation'] };

let warned = false;

/** The cores of one machine can differ twofold in speed, so the main threads of all workers use the same one. */
function pin(pid) {
  if (spawnSync('taskset', ['-pc', '0', String(pid)]).status === 0 || warned) return;
  console.error('taskset cannot pin the workers to one core: expect more noise.');
  warned = true;
}

/** Starts workers/`name`.js, which reads `setup` with `workerSetup` and replies through `answer`. */
export async function startWorker(name, setup, { env = {}, execArgv = [] } = {}) {
  const child = fork(new URL(`../workers/${name}.js`, import.meta.url), [JSON.stringify(setup)], {
    env: { ...process.env, NODE_ENV: 'production', ...env },
    execArgv,
  });
  const title = `The ${name} worker for ${JSON.stringify(setup)}`;
  const ended = new Promise((resolve) => child.once('exit', resolve));

  const reply = () =>
    new Promise((resolve, reject) => {
      const timer = setTimeout(() => {
        child.kill();
        reject(new Error(`${title} gave no answer in ${PATIENCE_MS / 1000} s`));
      }, PATIENCE_MS).unref();
      ended.then(() => reject(new Error(`${title} ended early`)));
      child.once('message', (message) => {
        clearTimeout(timer);
        resolve(message);
      });
    });

  await reply();
  // Only now, so that the threads that V8 has started keep the other cores.
  pin(child.pid);
  return {
    ask(request = {}) {
      child.send(request);
      return reply();
    },
    stop() {
      if (child.connected) child.disconnect();
      return ended;
    },
  };
}

export async function askOnce(name, setup, flags) {
  const worker = await startWorker(name, setup, flags);
  return worker.ask().finally(worker.stop);
}

export const workerSetup = () => JSON.parse(process.argv[2]);

/** Replies to each request with what `respond` gives. The worker ends with its parent. */
export function answer(respond) {
  process.on('message', (request) => process.send(respond(request)));
  process.on('disconnect', () => process.exit());
  process.send('ready');
}
