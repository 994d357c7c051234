import { errorAt } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, i) => bytes[i] === byte);

/** The encoding that a byte-order mark names. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) return 'utf-32';
  if (startsWith(bytes, 0xef, 0xbb, 0xbf)) return 'utf-8';
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  return undefined;
}

/** UTF-16 shows by the zero that it puts beside each ASCII character. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, 512);
  if (bytes.length % 2 || !sample.includes(0)) return undefined;
  const zeros = [0, 0];
  sample.forEach((byte, i) => {
    if (byte === 0) zeros[i % 2]++;
  });
  if (Math.max(...zeros) <= sample.length / 4 || Math.min(...zeros) > sample.length / 16) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

/** Streaming, because Node's one-call shortcut reads windows-1252 as Latin-1, and so that a prefix may end mid-character. */
function tryDecode(bytes: Uint8Array, encoding: string, isWhole: boolean): string | undefined {
  const decoder = new TextDecoder(encoding, { fatal: true });
  try {
    return decoder.decode(bytes, { stream: true }) + (isWhole ? decoder.decode() : '');
  } catch {
    return undefined;
  }
}

/** The text before the first byte that does not decode. */
function goodPrefix(bytes: Uint8Array, encoding: string): string {
  let low = 0;
  let high = bytes.length;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (tryDecode(bytes.subarray(0, middle), encoding, false) === undefined) high = middle - 1;
    else low = middle;
  }
  return tryDecode(bytes.subarray(0, low), encoding, false) ?? '';
}

export function isKnownCharset(charset: string): boolean {
  try {
    return Boolean(new TextDecoder(charset));
  } catch {
    return false;
  }
}

/** A file's text, without its byte-order mark. Bytes that do not fit the encoding are an error, never U+FFFD. */
export function decode(bytes: Uint8Array, path: string, charset?: string): string {
  const encoding = markedEncoding(bytes) ?? charset ?? unmarkedUtf16(bytes) ?? 'utf-8';
  const isKnown = encoding === 'utf-8' || isKnownCharset(encoding);
  const text = isKnown ? tryDecode(bytes, encoding, true) : undefined;
  if (text !== undefined) return text;
  const before = isKnown ? goodPrefix(bytes, encoding) : '';
  const span = { source: new Source(path, before), start: before.length, end: before.length };
  const name = encoding.toUpperCase();
  const reason = isKnown
    ? `the bytes here are not ${name}, so the file was saved in another encoding`
    : `the file's encoding is ${name}, which cannot be read`;
  throw errorAt('bad-encoding', span, reason);
}
