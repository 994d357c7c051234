import { basename, dirname, join, relative, resolve } from 'pathe';
import { host } from '#host';
import { errorAt } from '../diagnostics/diagnostic.js';
import { Source, type Span } from '../diagnostics/source.js';
import { MAX_TEMPLATE_SIZE } from '../limits.js';
import type { CompileOptions } from '../options.js';
import { decode } from './decode.js';
import { isInside } from './paths.js';

export const TEMPLATE_EXTENSION = /\.(backslash|bac)$/i;

export const startOf = (source: Source): Span => ({ source, start: 0, end: 0 });

function checkSize(path: string, size: number): void {
  if (size <= MAX_TEMPLATE_SIZE) return;
  throw errorAt('template-too-large', startOf(new Source(path, '')), 'the template is larger than 16 MiB');
}

/** A file's text, or undefined if there is none. `span` is what asked for it. */
export function readText(path: string, options: CompileOptions, span: Span, charset?: string): string | undefined {
  let content: string | Uint8Array | undefined;
  try {
    content = (options.readFile ?? host.readFile)(path) ?? undefined;
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const saysAbsent = options.readFile && (!code || code === 'ENOENT' || code === 'EISDIR' || code === 'ENOTDIR');
    if (!saysAbsent) throw errorAt('cannot-read', span, `cannot read ${path}: ${message}`);
  }
  if (content === undefined) return undefined;
  if (typeof content === 'string') return content.replace(/^\uFEFF/, '');
  if (!ArrayBuffer.isView(content)) {
    throw errorAt('cannot-read', span, `readFile gave no text or bytes for ${path}`, 'It must be synchronous.');
  }
  checkSize(path, content.length / 2);
  return decode(content, path, charset);
}

/** The files of one compilation: where they are, and which were read. */
export class Files {
  readonly main: Source;
  /** The include root, absolute. */
  readonly root: string;
  readonly sources: Source[] = [];
  readonly dependencies = new Set<string>();
  readonly #options: CompileOptions;
  readonly #shownRoot: string;
  readonly #locations = new Map<Source, string>();
  readonly #templates = new Map<string, Source | undefined>();

  constructor(text: string, options: CompileOptions) {
    const { filename, include } = options;
    this.#options = options;
    this.#shownRoot = [include].flat()[0] ?? dirname(filename ?? '');
    this.root = resolve(this.#shownRoot);
    const location = filename ? resolve(filename) : join(this.root, '<template>');
    const name = isInside(this.root, location) ? relative(this.root, location) : basename(location);
    this.main = this.#add(new Source(filename ?? name, text.replace(/^\uFEFF/, ''), name), location);
  }

  #add(source: Source, location: string): Source {
    checkSize(source.path, source.text.length);
    source.edition = this.#options.edition ?? 'classic';
    this.sources.push(source);
    this.#locations.set(source, location);
    return source;
  }

  /** The absolute folder of a template. */
  folderOf(source: Source): string {
    return dirname(this.#locations.get(source) ?? join(this.root, source.name));
  }

  /** The text at an absolute path, which becomes a dependency. */
  read(path: string, span: Span, charset?: string): string | undefined {
    // A watcher must also hear of a file that fails to decode.
    let kind: 'file' | 'missing' = 'file';
    try {
      const text = readText(path, this.#options, span, charset);
      if (text === undefined) kind = 'missing';
      else this.dependencies.add(path);
      return text;
    } finally {
      this.#options.onDependency?.(path, kind, charset);
    }
  }

  /** The absolute path that an include in `span` means. Fails if that is outside the root. */
  locate(written: string, span: Span): string {
    const path = written.replaceAll('\\', '/');
    const location = resolve(/^\.\.?\//.test(path) ? this.folderOf(span.source) : this.root, path);
    if (isInside(this.root, location)) return location;
    throw errorAt('include-outside-root', span, `"${written}" is outside the include root`);
  }

  /** Whether no symbolic link leads `location` out of the root. */
  staysInRoot(location: string): boolean {
    return Boolean(this.#options.readFile) || isInside(host.realPath(this.root), host.realPath(location));
  }

  /** The template at an absolute path under the root, or undefined if there is none. */
  template(location: string, span: Span, charset?: string): Source | undefined {
    if (location === this.#locations.get(this.main)) return this.main;
    const key = `${charset}:${location}`;
    if (!this.#templates.has(key)) {
      const name = relative(this.root, location);
      const text = location.includes('\0') ? undefined : this.read(location, span, charset);
      if (text !== undefined && !this.staysInRoot(location)) {
        throw errorAt('include-outside-root', span, `"${name}" is a link that leads out of the include root`);
      }
      const source = text === undefined ? undefined : new Source(join(this.#shownRoot, name), text, name);
      this.#templates.set(key, source && this.#add(source, location));
    }
    return this.#templates.get(key);
  }

  /** The absolute paths of the files under a folder, in an order that is the same on every machine. */
  list(folder: string, span: Span): string[] {
    const { listFiles, readFile, onDependency } = this.#options;
    onDependency?.(folder, 'folder');
    let names: string[];
    try {
      names = (listFiles ?? host.listFiles)(folder);
    } catch (error) {
      throw errorAt('cannot-read', span, `cannot list ${folder}: ${(error as Error).message}`);
    }
    if (readFile && !listFiles && names.length === 0) {
      throw errorAt(
        'cannot-read',
        span,
        'a computed include needs a list of files',
        'Pass `listFiles` beside `readFile`.',
      );
    }
    return names.map((name) => join(folder, name)).sort();
  }
}
