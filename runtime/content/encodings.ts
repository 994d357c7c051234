import { paidResult } from '../commands/paid.js';
import { fail } from '../error.js';
import { spend } from '../limits.js';
import { describe, expectText } from '../values/expect.js';

/** A multiple of three, so that only the last block is padded, and few enough to pass as arguments. */
const BYTES_PER_BLOCK = 3 * 2048;

export function base64(value: unknown): string {
  const bytes = new TextEncoder().encode(expectText('base64', value));
  let out = '';
  for (let from = 0; from < bytes.length; from += BYTES_PER_BLOCK) {
    out += btoa(String.fromCharCode(...bytes.subarray(from, from + BYTES_PER_BLOCK)));
  }
  return paidResult(out);
}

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
