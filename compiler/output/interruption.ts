const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const TURN_MS = 50;

const pending = new Set<() => void>();
let nextTurn = 0;

const turn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/** Long synchronous work awaits this between its steps, so that signals and timers are heard. */
export async function breathe(): Promise<void> {
  if (Date.now() < nextTurn) return;
  await turn();
  nextTurn = Date.now() + TURN_MS;
}

function cleanUpAll(): void {
  for (const cleanUp of [...pending].reverse()) cleanUp();
  pending.clear();
}

function onSignal(signal: NodeJS.Signals): void {
  // A program with a listener of its own decides whether it ends.
  if (process.listenerCount(signal) > 1) return;
  cleanUpAll();
  listen('off');
  process.kill(process.pid, signal);
}

function listen(how: 'on' | 'off'): void {
  for (const signal of SIGNALS) process[how](signal, onSignal);
  process[how]('exit', cleanUpAll);
}

/** Like `try … finally`, but it also cleans up if Ctrl-C or `process.exit` ends the process meanwhile. */
export async function cleaningUp(work: () => Promise<void>, cleanUp: () => void): Promise<void> {
  if (pending.size === 0) listen('on');
  pending.add(cleanUp);
  try {
    await work();
  } finally {
    // A signal that came during synchronous work is delivered at the next poll, which two turns always pass.
    await turn().then(turn);
    pending.delete(cleanUp);
    if (pending.size === 0) listen('off');
    cleanUp();
  }
}
