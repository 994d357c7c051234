import { paidResult } from '../commands/paid.js';
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { describe, expectText } from '../values/expect.js';

function resolved(address: string, base?: string): string | undefined {
  try {
    return new URL(address, base).href;
  } catch {
    return undefined;
  }
}

const STEPS_PER_URL = 8;
/** Encoding a host's name that is not ASCII takes quadratic time. */
const PAIRS_PER_STEP = 256;

export function absoluteUrl(base: unknown, address: unknown): string {
  const from = expectText('absoluteUrl', base);
  const to = expectText('absoluteUrl', address);
  spend(STEPS_PER_URL + (from.length + to.length) ** 2 / PAIRS_PER_STEP);
  const url = resolved(to, from);
  if (url !== undefined) return paidResult(url);
  if (resolved('.', from)) fail('bad-value', `\\absoluteUrl needs an address, but got ${describe(to)}`);
  fail('bad-value', `\\absoluteUrl needs a base such as "https://example.org/", but got ${describe(from)}`);
}
