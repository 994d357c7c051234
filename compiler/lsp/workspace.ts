import { host } from '#host';
import { BackslashError } from '../../runtime/error.js';
import { type Diagnostic, errorAt, toDiagnostic } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import { startOf } from '../files/files.js';
import type { CompileOptions } from '../options.js';
import { isPartial } from '../project/templates.js';
import { Snapshot, type View } from './language/snapshot.js';
import { Projects } from './projects.js';
import { Texts } from './texts.js';

/** Texts to read in place of some files, by path. */
type Overlay = ReadonlyMap<string, string>;

/** What is kept of the last reading of a template. */
interface Reading {
  readonly setup: string;
  /** Of each path that the reading depended on. */
  readonly stamps: ReadonlyMap<string, string>;
  /** The template and all that it includes. */
  readonly files: ReadonlySet<string>;
  readonly root: CompileOptions['include'];
  readonly depth: Snapshot['depth'];
  readonly diagnostics: readonly Diagnostic[];
  snapshot: Snapshot | undefined;
}

/** A layout may have thousands of includers, whose trees are not worth their memory. */
const SNAPSHOTS_KEPT = 16;

const lostIncludes = (snapshot: Snapshot): number =>
  snapshot.diagnostics.filter(({ code }) => code === 'include-not-found' || code === 'include-outside-root').length;

export function viewOf(snapshot: Snapshot | undefined, path: string): View | undefined {
  const source = snapshot?.sourceAt(path);
  return snapshot && source && { snapshot, source };
}

/** The templates of the editor's projects, each read again only when something that it depends on has changed. */
export class Workspace {
  readonly texts = new Texts();
  readonly projects = new Projects();
  readonly #readings = new Map<string, Reading>();
  /** Those that still have their snapshots, oldest first. */
  readonly #holding: Reading[] = [];

  /** Call before each piece of work, to see the disk as it is now. */
  refresh(): void {
    this.texts.forgetStamps();
    this.projects.forgetSettings();
  }

  /**
   * The templates that read the file at `path`, with the open ones first. A partial counts only if none includes it.
   * Editing a file cannot change who includes it, so `isEditing` spares reading them all again after each keystroke.
   */
  readersOf(path: string, isEditing = false): string[] {
    const { open } = this.texts;
    const all = new Set([path, ...open.keys(), ...this.projects.templatesNear(path)]);
    const filesOf = (each: string) => this.#reading(each, 'read', isEditing ? path : undefined).files;
    const readers = [...all].filter((each) => each === path || filesOf(each).has(path));
    const isIncluded = (partial: string): boolean =>
      readers.some((each) => each !== partial && filesOf(each).has(partial));
    const outermost = readers.filter((each) => !isPartial(each) || !isIncluded(each));
    return outermost.length > 0 ? outermost : [path];
  }

  /** The templates whose reading of the file counts: a partial's includers, or else the file itself. */
  judgesOf(path: string): string[] {
    return isPartial(path) ? this.readersOf(path, true) : [path];
  }

  /** The file as its first `count` judges read it. */
  viewsOf(path: string, count = 1): View[] {
    const judges = this.judgesOf(path).slice(0, count);
    return judges.flatMap((judge) => viewOf(this.snapshotOf(judge), path) ?? []);
  }

  /** Of the template and of all that it includes. */
  diagnosticsOf(path: string): readonly Diagnostic[] {
    return this.#reading(path, 'checked').diagnostics;
  }

  isChecked(path: string): boolean {
    return this.#current(path, 'checked') !== undefined;
  }

  /** Undefined for a file that cannot be read at all. */
  snapshotOf(path: string): Snapshot | undefined {
    return this.#reading(path, 'read').snapshot ?? this.#renew(path, 'read').snapshot;
  }

  /** The template as it would be with other texts. Nothing of it is kept. */
  supposing(overlay: Overlay, path: string, depth: Snapshot['depth']): Snapshot | undefined {
    const { root } = this.#readings.get(path) ?? this.#reading(path, 'read');
    try {
      return this.#read(path, depth, { include: this.projects.setupOf(path).options.include ?? root }, overlay);
    } catch (error) {
      if (error instanceof BackslashError) return undefined;
      throw error;
    }
  }

  #reading(path: string, depth: Snapshot['depth'], ignored?: string): Reading {
    return this.#current(path, depth, ignored) ?? this.#renew(path, depth);
  }

  #current(path: string, depth: Snapshot['depth'], ignored?: string): Reading | undefined {
    const reading = this.#readings.get(path);
    const isCurrent =
      reading &&
      (depth === 'read' || reading.depth === depth) &&
      reading.setup === this.projects.setupOf(path).stamp &&
      [...reading.stamps].every(([file, stamp]) => file === ignored || this.texts.stampOf(file) === stamp);
    return isCurrent ? reading : undefined;
  }

  #renew(path: string, depth: Snapshot['depth']): Reading {
    const { stamp, fault } = this.projects.setupOf(path);
    const stamps = new Map<string, string>();
    const onDependency = (file: string, kind?: string): void => {
      const stamped = kind === 'folder' ? `${file}/` : file;
      stamps.set(stamped, this.texts.stampOf(stamped));
    };
    onDependency(path);
    const faults = fault ? [errorAt('bad-settings', startOf(new Source(path, '')), fault.message)] : [];
    let snapshot: Snapshot | undefined;
    try {
      snapshot = this.#readFromBestRoot(path, depth, onDependency);
    } catch (error) {
      if (!(error instanceof BackslashError)) throw error;
      faults.push(error);
    }
    const files = new Set(snapshot?.compilation.files.sources.map((source) => source.path));
    const diagnostics = [...faults.map(toDiagnostic), ...(snapshot?.diagnostics ?? [])];
    const reading = { setup: stamp, stamps, files, root: snapshot?.options.include, depth, diagnostics, snapshot };
    this.#keep(path, reading);
    return reading;
  }

  #keep(path: string, reading: Reading): void {
    const replaced = this.#holding.indexOf(this.#readings.get(path) as Reading);
    if (replaced >= 0) this.#holding.splice(replaced, 1);
    this.#readings.set(path, reading);
    if (this.#holding.push(reading) > SNAPSHOTS_KEPT) (this.#holding.shift() as Reading).snapshot = undefined;
  }

  /** Without a setting, the root is whichever folder a tool is given: here, the one that finds most includes. */
  #readFromBestRoot(path: string, depth: Snapshot['depth'], onDependency: CompileOptions['onDependency']): Snapshot {
    const { guesses } = this.projects.setupOf(path);
    if (guesses.length === 0) return this.#read(path, depth, { onDependency });
    const last = this.#readings.get(path)?.root;
    const first = guesses.find((roots) => String(roots) === String(last)) ?? guesses[0];
    let best = this.#read(path, depth, { onDependency, include: first });
    for (const include of guesses) {
      if (include === first || lostIncludes(best) === 0) continue;
      const other = this.#read(path, 'read', { onDependency, include });
      if (lostIncludes(other) < lostIncludes(best)) best = other;
    }
    return best.depth === depth ? best : this.#read(path, depth, best.options);
  }

  #read(path: string, depth: Snapshot['depth'], extra: CompileOptions, overlay?: Overlay): Snapshot {
    const options: CompileOptions = {
      ...this.projects.setupOf(path).options,
      filename: path,
      readFile: (file) => overlay?.get(file) ?? this.texts.read(file),
      listFiles: host.listFiles,
      ...extra,
    };
    return new Snapshot(overlay?.get(path) ?? this.texts.textOf(path) ?? '', options, depth);
  }
}
