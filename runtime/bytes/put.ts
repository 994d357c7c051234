import { escapeAttribute, escapeText, inAttribute, inText } from '../html/escape.js';
import type { LinkKind } from '../html/markup.js';
import { inLink, isAllowedUrl } from '../html/url.js';
import { Exact } from '../number/exact.js';
import { display } from '../values/display.js';
import { buffer, room, state as sharedState, view as sharedView, spill } from './buffer.js';

// Local constants, unlike imports, are built into optimised code.
const bytes = buffer;
const view = sharedView;
const state = sharedState;
// V8 has a dozen forms of string. Once a place has seen five, `text.charCodeAt` there is a slow look-up each time.
const { charCodeAt } = String.prototype;

/** A bit for each way of writing. */
const AS_IS = 1;
const IN_TEXT = 2;
const IN_ATTRIBUTE = 4;

/** For each UTF-16 unit below 128, the ways that copy it unchanged. */
const PLAIN = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, code) => {
  const character = String.fromCharCode(code);
  return (
    AS_IS |
    (escapeText(character) === character ? IN_TEXT : 0) |
    (escapeAttribute(character) === character ? IN_ATTRIBUTE : 0)
  );
});

const encoder = /* @__PURE__ */ new TextEncoder();

const entityOf = (code: number): string =>
  PLAIN[code] & IN_ATTRIBUTE ? '' : escapeAttribute(String.fromCharCode(code));

/** Each entity's length, and its bytes as one double. */
const ENTITY_LENGTHS = /* @__PURE__ */ PLAIN.map((_, code) => entityOf(code).length);
const ENTITY_BYTES = /* @__PURE__ */ Float64Array.from(
  ENTITY_LENGTHS,
  (length, code) => length && new DataView(encoder.encode(entityOf(code).padEnd(8)).buffer).getFloat64(0, true),
);
/** The most bytes that one unit can become: `&quot;`. */
const WIDEST = 6;

/** Escapes and encodes `text` from `i` on. A lone surrogate becomes U+FFFD, as in `TextEncoder`. */
function putRest(start: number, text: string, from: number, way: number): number {
  let p = start;
  // Read once, for the same reason as `charCodeAt`.
  const { length } = text;
  for (let i = from; i < length; i++) {
    let code = charCodeAt.call(text, i);
    if (code < 0x80) {
      if (PLAIN[code] & way) bytes[p++] = code;
      else {
        view.setFloat64(p, ENTITY_BYTES[code], true);
        p += ENTITY_LENGTHS[code];
      }
      continue;
    }
    if ((code & 0xf800) === 0xd800) {
      code = text.codePointAt(i) as number;
      if (code <= 0xffff) code = 0xfffd;
    }
    if (code < 0x800) bytes[p++] = 0xc0 | (code >> 6);
    else {
      if (code <= 0xffff) bytes[p++] = 0xe0 | (code >> 12);
      else {
        i++;
        bytes[p++] = 0xf0 | (code >> 18);
        bytes[p++] = 0x80 | ((code >> 12) & 63);
      }
      bytes[p++] = 0x80 | ((code >> 6) & 63);
    }
    bytes[p++] = 0x80 | (code & 63);
  }
  return p;
}

/** From this length on, the engine's own search and encoder are quicker than a loop. */
const LONG = 256;
const SLICE = 64 * 1024;

/** For a text that is long or may not fit. It goes in slices, so that escaping it takes bounded memory. */
function putLong(start: number, text: string, way: number): number {
  let p = start;
  for (let from = 0; from < text.length; ) {
    const to = from + SLICE + ((charCodeAt.call(text, from + SLICE - 1) & 0xfc00) === 0xd800 ? -1 : 0);
    const slice = text.slice(from, to);
    let rest = way === AS_IS ? slice : way === IN_TEXT ? escapeText(slice) : escapeAttribute(slice);
    while (rest) {
      const { read, written } = encoder.encodeInto(rest, bytes.subarray(p, state.limit));
      rest = rest.slice(read);
      p = rest ? spill(p + written) : p + written;
    }
    from = to;
  }
  return room(p);
}

/** Copies plain ASCII four characters at a time, and hands over at the first other character. */
function putString(p: number, text: string, way: number): number {
  const { length } = text;
  if (length > LONG || p + length * WIDEST > state.limit) return putLong(p, text, way);
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const a = charCodeAt.call(text, i);
    const b = charCodeAt.call(text, i + 1);
    const c = charCodeAt.call(text, i + 2);
    const d = charCodeAt.call(text, i + 3);
    if ((a | b | c | d) > 127 || (PLAIN[a] & PLAIN[b] & PLAIN[c] & PLAIN[d] & way) === 0) break;
    view.setInt32(p + i, a | (b << 8) | (c << 16) | (d << 24), true);
  }
  for (; i < length; i++) {
    const code = charCodeAt.call(text, i);
    if (code > 127 || (PLAIN[code] & way) === 0) return putRest(p + i, text, i, way);
    bytes[p + i] = code;
  }
  return p + length;
}

/** The two ASCII digits of each number below 100, the first in the lower byte. */
const PAIRS = /* @__PURE__ */ Uint16Array.from({ length: 100 }, (_, n) => 0x3030 | (n / 10) | ((n % 10) << 8));

/** The four digits of a number below 10,000. */
function digitsOf(n: number): number {
  const high = (n / 100) | 0;
  return PAIRS[high] | (PAIRS[n - high * 100] << 16);
}

function putBelow10000(p: number, n: number): number {
  const zeros = n < 100 ? (n < 10 ? 3 : 2) : n < 1000 ? 1 : 0;
  view.setInt32(p, digitsOf(n) >> (zeros * 8), true);
  return p + 4 - zeros;
}

function putNumber(p: number, n: number): number {
  if ((n | 0) !== n || n < 0 || n > 99_999_999 || p > state.limit) return putString(p, display(n), AS_IS);
  if (n < 10_000) return putBelow10000(p, n | 0);
  const high = (n / 10_000) | 0;
  const next = putBelow10000(p, high);
  view.setInt32(next, digitsOf(n - high * 10_000), true);
  return next + 4;
}

const POINT = 46;
const MINUS = 45;
const POWERS = [1, 10, 100, 1000, 10_000];

/** What a command gave as a number, or nil. Up to four decimals are written with no string between. */
export function putDigits(start: number, number: unknown): number {
  // Asking any other number for its units could make it work out digits that its text does not need.
  if (!(number instanceof Exact)) return put(start, number);
  const { units, scale } = number;
  if (typeof units !== 'number' || scale < 1 || scale > 4 || start > state.limit) return put(start, number);
  bytes[start] = MINUS;
  const size = Math.abs(units);
  const whole = Math.floor(size / POWERS[scale]);
  const p = putNumber(units < 0 ? start + 1 : start, whole);
  bytes[p] = POINT;
  view.setInt32(p + 1, digitsOf(size - whole * POWERS[scale]) >> (32 - scale * 8), true);
  return p + 1 + scale;
}

/** A value's display form, unescaped. */
export const put = (p: number, value: unknown): number =>
  typeof value === 'number'
    ? putNumber(p, value)
    : putString(p, typeof value === 'string' ? value : display(value), AS_IS);

export function putText(p: number, value: unknown): number {
  if (typeof value === 'string') return putString(p, value, IN_TEXT);
  return typeof value === 'number' ? putNumber(p, value) : putString(p, inText(value), AS_IS);
}

export function putAttribute(p: number, value: unknown): number {
  if (typeof value === 'string') return putString(p, value, IN_ATTRIBUTE);
  return typeof value === 'number' ? putNumber(p, value) : putString(p, inAttribute(value), AS_IS);
}

export const putLink = (p: number, value: unknown, kind?: LinkKind): number =>
  typeof value === 'string' && (kind === 'path' || isAllowedUrl(value, false))
    ? putString(p, value, IN_ATTRIBUTE)
    : putString(p, inLink(value, kind), AS_IS);

/** Long text of the template, encoded once. */
export const encode = (text: string): Uint8Array => encoder.encode(text);

export function putBytes(start: number, source: Uint8Array): number {
  let p = start;
  let rest = source;
  while (p + rest.length > state.limit) {
    const fits = Math.max(state.limit - p, 0);
    bytes.set(rest.subarray(0, fits), p);
    rest = rest.subarray(fits);
    p = spill(p + fits);
  }
  bytes.set(rest, p);
  return p + rest.length;
}
