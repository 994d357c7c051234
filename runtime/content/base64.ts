import { paidResult } from '../commands/paid.js';
import { expectText } from '../values/expect.js';

const BEYOND_ASCII = /[^\0-\x7f]/;
const PADDING = 0x3d;
/** A UTF-16 unit is at most three bytes of UTF-8, and so at most four digits. */
const DIGITS_PER_UNIT = 4;

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder();
const DIGITS = /* @__PURE__ */ encoder.encode('ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/');
/** Making a buffer takes longer than encoding a short text. */
const scratch = /* @__PURE__ */ new Uint8Array(16_384);

/** `btoa` takes only bytes as characters, and making such a text is several times slower than this. */
function encodeUtf8(text: string): string {
  const room = text.length * DIGITS_PER_UNIT;
  const bytes = room <= scratch.length ? scratch : new Uint8Array(room);
  const count = encoder.encodeInto(text, bytes).written;
  const groups = Math.ceil(count / 3);
  bytes[count] = bytes[count + 1] = 0;
  // From the end, so that digits overwrite only bytes that have been read.
  for (let from = (groups - 1) * 3, to = (groups - 1) * 4; from >= 0; from -= 3, to -= 4) {
    const bits = (bytes[from] << 16) | (bytes[from + 1] << 8) | bytes[from + 2];
    bytes[to] = DIGITS[bits >> 18];
    bytes[to + 1] = DIGITS[(bits >> 12) & 63];
    bytes[to + 2] = DIGITS[(bits >> 6) & 63];
    bytes[to + 3] = DIGITS[bits & 63];
  }
  for (let at = count + groups; at < groups * 4; at++) bytes[at] = PADDING;
  return decoder.decode(bytes.subarray(0, groups * 4));
}

export function base64(value: unknown): string {
  const text = expectText('base64', value);
  return paidResult(BEYOND_ASCII.test(text) ? encodeUtf8(text) : btoa(text));
}
