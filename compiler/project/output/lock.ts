import { readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { join } from 'pathe';

const RETRY_MS = 20;
/** No update takes this long, so an older lock's process id has been given to another process. */
const STALE_MS = 120_000;

function isAbandoned(path: string): boolean {
  try {
    const owner = Number(readFileSync(path, 'utf8'));
    if (owner) process.kill(owner, 0);
    return Date.now() - statSync(path).mtimeMs > STALE_MS;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'ESRCH';
  }
}

/** False where no lock can be had, as without a temporary folder. That is no reason to stop a build. */
async function acquire(path: string): Promise<boolean> {
  for (;;) {
    try {
      if (isAbandoned(path)) rmSync(path, { force: true });
      writeFileSync(path, String(process.pid), { flag: 'wx' });
      return true;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') return false;
    }
    await setTimeout(RETRY_MS);
  }
}

/** Runs `work` while no other run on this machine does so under the same `name`. */
export async function exclusively(name: string, work: () => Promise<void>): Promise<void> {
  const path = join(tmpdir(), `backslashc-${name}.lock`);
  const isHeld = await acquire(path);
  try {
    await work();
  } finally {
    if (isHeld) rmSync(path, { force: true });
  }
}
