import { statSync } from 'node:fs';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { normalize } from 'pathe';
import { host } from '#host';
import { Source } from '../diagnostics/source.js';
import { readText, startOf } from '../files/files.js';

/** Where a document that is no file is taken to lie. There is no such folder. */
const NOWHERE = '/<unsaved>/';

export function pathOf(uri: string): string {
  try {
    return normalize(fileURLToPath(uri));
  } catch {
    return NOWHERE + encodeURIComponent(uri);
  }
}

interface Document {
  readonly uri: string;
  readonly text: string;
  readonly version: number;
  readonly stamp: string;
}

/** The files as the editor's user sees them: the disk, under the documents that are open. */
export class Texts {
  readonly open = new Map<string, Document>();
  readonly #stamps = new Map<string, string>();
  #edits = 0;

  set(uri: string, text: string, version: number): void {
    this.open.set(pathOf(uri), { uri, text, version, stamp: `edit ${++this.#edits}` });
  }

  close(uri: string): void {
    this.open.delete(pathOf(uri));
  }

  /** An open document keeps the spelling that its editor gave it. */
  uriOf(path: string): string {
    return this.open.get(path)?.uri ?? pathToFileURL(path).href;
  }

  /** For the option `readFile`. */
  read(path: string): string | Uint8Array | undefined {
    return this.open.get(path)?.text ?? host.readFile(path);
  }

  /** Without a byte-order mark, as the compiler counts. */
  textOf(path: string): string | undefined {
    return readText(path, { readFile: (file) => this.read(file) }, startOf(new Source(path, '')));
  }

  /** Changes when the file does, or for a path that ends in a slash, the list of files under it. */
  stampOf(path: string): string {
    const stamp = this.open.get(path)?.stamp ?? this.#stamps.get(path);
    if (stamp !== undefined) return stamp;
    this.#stamps.set(path, stampOnDisk(path));
    return this.stampOf(path);
  }

  /** Not every editor reports changes on disk, so stamps hold only for one request. */
  forgetStamps(): void {
    this.#stamps.clear();
  }
}

function stampOnDisk(path: string): string {
  try {
    if (path.endsWith('/')) return host.listFiles(path).join('\0');
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats ? `${stats.ctimeMs} ${stats.size}` : 'missing';
  } catch {
    return 'unreadable';
  }
}
