import { readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'pathe';
import { cleaningUp } from './interruption.js';

const RETRY_MS = 20;
const HEARTBEAT_MS = 1000;
/** A holder keeps touching its lock, so an older one's process id has been given to another process. */
const STALE_MS = 15_000;

const held = new Set<string>();

/** Whether `pid` may be another run of ours. In a container, every run has the same id. */
export function isOtherRun(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch {
    // It has ended, or it is another user's.
    return false;
  }
}

function isAbandoned(path: string): boolean {
  if (held.has(path)) return false;
  try {
    const owner = Number(readFileSync(path, 'utf8'));
    // It is empty for a moment after it is made.
    const patience = owner ? STALE_MS : HEARTBEAT_MS;
    return (!!owner && !isOtherRun(owner)) || Math.abs(Date.now() - statSync(path).mtimeMs) > patience;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ENOENT';
  }
}

/** Undefined while another run has it. False where no lock can be had, which is no reason to stop a build. */
function tryToLock(path: string): boolean | undefined {
  try {
    if (isAbandoned(path)) rmSync(path, { force: true });
    writeFileSync(path, String(process.pid), { flag: 'wx' });
    held.add(path);
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EEXIST' ? undefined : false;
  }
}

function touch(path: string): void {
  try {
    utimesSync(path, new Date(), new Date());
  } catch {
    // Another run has taken it over.
  }
}

/** Runs `work` while no other run of this user does so under the same `name`. */
export async function exclusively(name: string, work: () => Promise<void>): Promise<void> {
  const path = join(tmpdir(), `backslashc-${name}.lock`);
  let isHeld = tryToLock(path);
  while (isHeld === undefined) {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    isHeld = tryToLock(path);
  }
  if (!isHeld) return work();
  const heartbeat = setInterval(touch, HEARTBEAT_MS, path).unref();
  await cleaningUp(work, () => {
    clearInterval(heartbeat);
    held.delete(path);
    rmSync(path, { force: true });
  });
}
