import { accessSync, constants, readFileSync } from 'node:fs';
import { attempt, fileError, realPath } from '../disk/files.js';
import { decode } from '../files/decode.js';
import { Stage } from './stage.js';

type Encoder = (text: string) => Buffer;

const UNICODE: Encoder[] = ['', '\ufeff'].flatMap((mark) => [
  (text) => Buffer.from(mark + text),
  (text) => Buffer.from(mark + text, 'utf16le'),
  (text) => Buffer.from(mark + text, 'utf16le').swap16(),
]);

/** Node cannot write legacy encodings, but a fix needs only ASCII and the characters that the file already has. */
function encoderLearnedFrom(bytes: Buffer, charset: string): Encoder {
  const decoder = new TextDecoder(charset);
  const spellings = new Map<string, Buffer>();
  for (let start = 0, end = 1; end <= bytes.length; end++) {
    const character = decoder.decode(bytes.subarray(end - 1, end), { stream: true });
    if (!character) continue;
    spellings.set(character, bytes.subarray(start, end));
    start = end;
  }
  return (text) => Buffer.concat(Array.from(text, (character) => spellings.get(character) ?? Buffer.from(character)));
}

/** Replaces a file's text in one step, keeping its encoding, byte-order mark and mode. Tells whether it changed. */
export function rewrite(path: string, change: (text: string) => string, charset?: string): boolean {
  const bytes = attempt('read', path, () => readFileSync(path));
  const before = decode(bytes, path, charset);
  const after = change(before);
  if (after === before) return false;
  const encoders = charset ? [...UNICODE, encoderLearnedFrom(bytes, charset)] : UNICODE;
  const result = encoders.findLast((encode) => encode(before).equals(bytes))?.(after);
  if (!result || decode(result, path, charset) !== after) {
    throw fileError('cannot-write', path, 'this cannot be changed in its own encoding', 'Save the file as UTF-8.');
  }
  attempt('write', path, () => accessSync(path, constants.W_OK));
  const stage = new Stage();
  try {
    stage.add(realPath(path), result);
    stage.commit();
  } finally {
    stage.discard();
  }
  return true;
}

/** `addition` with the line ends that `text` has. */
export const withLineEndsOf = (text: string, addition: string): string =>
  addition.replace(/\r\n?|\n/g, /\r\n?|\n/.exec(text)?.[0] ?? '\n');
