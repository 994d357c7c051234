import { basename, dirname, join, relative, resolve } from 'pathe';
import { host } from '#host';
import { errorAt } from '../diagnostics/diagnostic.js';
import { Source, type Span } from '../diagnostics/source.js';
import { MAX_TEMPLATE_SIZE } from '../limits.js';
import type { CompileOptions } from '../options.js';
import { decode } from './decode.js';
import { isInside } from './paths.js';
import { findPackage, type Location, type Root, splitPackagePath } from './roots.js';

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
  /** The include roots, in the order that they are searched. */
  readonly roots: readonly Root[];
  readonly sources: Source[] = [];
  readonly dependencies = new Set<string>();
  readonly #options: CompileOptions;
  readonly #locations = new Map<Source, Location>();
  readonly #templates = new Map<string, Source | undefined>();

  constructor(text: string, options: CompileOptions) {
    const { filename, include, edition = 'classic' } = options;
    this.#options = options;
    this.roots = [include ?? dirname(filename ?? '')]
      .flat()
      .map((shown) => ({ path: resolve(shown), shown, prefix: '', edition }));
    const path = filename ? resolve(filename) : join(this.roots[0].path, '<template>');
    const root = this.roots.find((each) => isInside(path, each.path));
    const name = root ? relative(root.path, path) : basename(path);
    const source = new Source(filename ?? name, text.replace(/^\uFEFF/, ''), name);
    this.main = this.#add(source, { root: root ?? this.roots[0], path });
  }

  #add(source: Source, location: Location): Source {
    checkSize(source.path, source.text.length);
    source.edition = location.root.edition;
    this.sources.push(source);
    this.#locations.set(source, location);
    return source;
  }

  /** The absolute path of a template. */
  pathOf(source: Source): string {
    return this.#locations.get(source)?.path ?? join(this.roots[0].path, source.name);
  }

  /** The absolute folder of a template. */
  folderOf(source: Source): string {
    return dirname(this.pathOf(source));
  }

  realPath(path: string): string {
    return this.#options.readFile ? path : resolve(host.realPath(path));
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

  /** Where an include in `span` may lead, best first: into each root, then into a package. Fails if it leaves them all. */
  *locate(written: string, span: Span): Generator<Location> {
    const wanted = written.replaceAll('\\', '/');
    const folder = this.folderOf(span.source);
    const own = this.#locations.get(span.source)?.root;
    const isRelative = /^\.\.?\//.test(wanted);
    const inside = (own?.isPackage ? [own] : this.roots)
      .map((root) => ({ root, path: resolve(isRelative ? folder : root.path, wanted) }))
      .filter(({ root, path }) => isInside(path, root.path));
    const outside = (): Error => errorAt('include-outside-root', span, `"${written}" is outside the include root`);
    if (inside.length === 0) throw outside();
    yield* inside;

    const { name, rest = '' } = splitPackagePath(wanted) ?? {};
    if (this.#options.untrusted && name?.startsWith('@') && rest) {
      throw errorAt('not-allowed', span, 'an untrusted template cannot include from a package');
    }
    const root = name && !this.#options.untrusted && findPackage(name, folder, span, this);
    if (!root) return;
    const path = resolve(root.path, rest);
    if (!isInside(path, root.path)) throw outside();
    yield { root, path };
  }

  /** Whether no symbolic link leads a file out of its root. */
  staysInRoot({ root, path }: Location): boolean {
    return isInside(this.realPath(path), this.realPath(root.path));
  }

  /** The template at a location, or undefined if there is none. */
  template(location: Location, span: Span, charset?: string): Source | undefined {
    const { root, path } = location;
    if (path === this.pathOf(this.main)) return this.main;
    const key = `${charset}:${path}`;
    if (!this.#templates.has(key)) {
      const name = relative(root.path, path);
      const text = path.includes('\0') ? undefined : this.read(path, span, charset);
      if (text !== undefined && !this.staysInRoot(location)) {
        throw errorAt('include-outside-root', span, `"${name}" is a link that leads out of the include root`);
      }
      const source =
        text === undefined ? undefined : new Source(join(root.shown, name), text, this.#nameIn(root, name));
      this.#templates.set(key, source && this.#add(source, location));
    }
    return this.#templates.get(key);
  }

  /** Errors and source maps go by name, so a name that a file of another root has already gets its root's before it. */
  #nameIn(root: Root, name: string): string {
    const plain = join(root.prefix, name);
    const isTaken = (this.roots.length > 1 || root.isPackage) && this.sources.some((source) => source.name === plain);
    return isTaken ? `${basename(root.path)}:${plain}` : plain;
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
