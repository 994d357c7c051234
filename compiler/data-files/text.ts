import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { BackslashError } from '../../runtime/error.js';
import { Source } from '../diagnostics/source.js';
import { attempt, fileError } from '../disk/files.js';
import { decode } from '../files/decode.js';
import { DATA_FORMATS, type Format } from './formats.js';

const MIB = 2 ** 20;
const PIPE_CHUNK = 2 ** 16;

const ENCODING_HINT =
  'Save the file as UTF-8 (in Excel, as "CSV UTF-8"), or name its encoding: --data-encoding windows-1252, or the setting "dataEncoding".';

/** The first bytes of a ZIP archive, such as .xlsx, .ods and .numbers, and of an old .xls. */
const SPREADSHEET = /^(?:504b0304|d0cf11e0)/;

export function checkSize(path: string, size: number, { label, limit }: Format): void {
  if (size <= limit * MIB) return;
  throw fileError('data-too-large', path, `this is larger than ${limit} MiB, the limit for ${label}`);
}

/** A file that is too large is refused unread, and a pipe as soon as it has given too much. */
export function readBytes(path: string, format: Format): Uint8Array {
  const file = attempt('read', path, () => openSync(path, 'r'));
  try {
    const { size } = fstatSync(file);
    checkSize(path, size, format);
    const chunks: Buffer[] = [];
    for (let total = 0; ; ) {
      const chunk = Buffer.allocUnsafe(total < size ? size - total : PIPE_CHUNK);
      const length = attempt('read', path, () => readSync(file, chunk));
      if (length === 0) return chunks.length === 1 ? chunks[0] : Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
      total += length;
      checkSize(path, total, format);
    }
  } finally {
    closeSync(file);
  }
}

/** Standard input, whose format is not known yet, up to the largest limit. */
export async function readStream(stream: AsyncIterable<Buffer>, path: string): Promise<Uint8Array> {
  const chunks: Buffer[] = [];
  let total = 0;
  for await (const chunk of stream) {
    chunks.push(chunk);
    total += chunk.length;
    checkSize(path, total, { ...DATA_FORMATS.json, label: 'standard input' });
  }
  return Buffer.concat(chunks);
}

/** `legacyEncoding` serves only a file that is not Unicode, so that it can stand beside others that are. */
export function decodeData(bytes: Uint8Array, path: string, legacyEncoding?: string): Source {
  if (SPREADSHEET.test(Buffer.from(bytes.subarray(0, 4)).toString('hex'))) {
    throw fileError('bad-data', path, 'this is a workbook or an archive, not text', 'Save the sheet as "CSV UTF-8".');
  }
  let text: string;
  try {
    text = decode(bytes, path);
  } catch (error) {
    if (!legacyEncoding) throw error instanceof BackslashError ? Object.assign(error, { hint: ENCODING_HINT }) : error;
    text = decode(bytes, path, legacyEncoding);
  }
  // Some programs add a second byte-order mark, and DOS's tools end a file with Ctrl-Z.
  return new Source(path, text.slice(text[0] === '\ufeff' ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined));
}
