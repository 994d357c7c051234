import type { Command } from '../commands/signature.js';
import { PACKS } from '../commands/table.js';
import type { Compilation } from '../compilation.js';
import { DEFAULT_DELIMITERS, type Delimiters } from '../delimiters.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import { NestedSource, type Source, type Span } from '../diagnostics/source.js';
import { startOf } from '../files/files.js';
import { MAX_INCLUDE_DEPTH } from '../limits.js';
import { readPack } from '../packs/read-pack.js';
import { Definitions, type Footprint } from './definitions.js';
import { Endings } from './endings.js';
import type { Outline } from './outline.js';
import type { Unit } from './tree.js';

interface Parsed {
  readonly unit: Unit;
  readonly delimiters: Delimiters;
  readonly footprint: Footprint;
}

/** One file to read into its unit. */
export interface Task {
  readonly unit: Unit;
  readonly source: Source;
  readonly delimiters: Delimiters;
  readonly isIncluded: boolean;
}

interface Setup {
  readonly compilation: Compilation;
  /** Reads a file by the rules of its edition. */
  readonly readFile: (reading: Reading, task: Task) => void;
  /** For evaluated text: the pack that is on, and the only one allowed. */
  readonly onlyPack?: string;
  readonly outline?: Outline;
}

/** How many of a file's latest parses are tried before it is parsed again. */
const PARSES_KEPT = 8;

const sameDelimiters = (a: Delimiters, b: Delimiters): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

export const emptyUnit = (source: Source): Unit => ({
  kind: 'file',
  name: source.name,
  parameters: [],
  body: { kind: 'group', body: [], ...startOf(source) },
});

/** What the readers of a template and of its includes share. */
export class Reading {
  readonly compilation: Compilation;
  readonly onlyPack: string | undefined;
  readonly outline: Outline | undefined;
  readonly definitions = new Definitions();
  readonly endings = new Endings();
  readonly macros: Unit[] = [];
  /** Checks that must wait until every unit has its body. */
  readonly lastChecks: (() => void)[] = [];
  holdsMarkup = false;
  readonly #readFile: Setup['readFile'];
  readonly #parsed = new Map<Source, Parsed[]>();
  /** Files whose parse has begun and not ended: including one of them is recursion. */
  readonly #open = new Map<Source, Unit>();
  /** The choices of the computed includes that are being read. */
  readonly #waiting = new Map<Source, Unit>();
  readonly #packs = new Map<string, readonly Command[]>();
  #depth = 0;

  constructor(
    { compilation, readFile, onlyPack, outline }: Setup,
    readonly commands = new Set<Command>(),
  ) {
    this.compilation = compilation;
    this.#readFile = readFile;
    this.onlyPack = onlyPack;
    this.outline = outline;
    if (onlyPack) this.definitions.usePack(PACKS.get(onlyPack) ?? { commands: [] });
  }

  main(source: Source, delimiters: Delimiters): Unit {
    const unit = emptyUnit(source);
    // A modern file that includes itself is read once more, since it then leaves out its last line break.
    if (source.edition === 'classic') this.#open.set(source, unit);
    this.#readFile(this, { unit, source, delimiters, isIncluded: false });
    for (const check of this.lastChecks) check();
    return unit;
  }

  /** A file that is included by name. Its macros stay known. */
  include(source: Source, delimiters: Delimiters, span: Span): Unit {
    return this.#known(source, delimiters, true) ?? this.#parse(source, emptyUnit(source), delimiters, span, true);
  }

  /** Files of which a render chooses one, so that none of their macros stays known. */
  includeOneOf(sources: readonly Source[], delimiters: Delimiters, span: Span): Unit[] {
    const known = sources.map((source) => this.#known(source, delimiters, false));
    const units = sources.map((source, index) => known[index] ?? emptyUnit(source));
    // Each may choose among the others in turn, and finds them here instead of nesting ever deeper.
    for (const [index, source] of sources.entries()) if (!known[index]) this.#waiting.set(source, units[index]);
    for (const [index, source] of sources.entries()) {
      if (!known[index]) this.#parse(source, units[index], delimiters, span, false);
    }
    for (const [index, source] of sources.entries()) if (!known[index]) this.#waiting.delete(source);
    return units;
  }

  #known(source: Source, delimiters: Delimiters, isKept: boolean): Unit | undefined {
    const fits = (parsed: Parsed): boolean =>
      sameDelimiters(parsed.delimiters, delimiters) && this.definitions.replay(parsed.footprint, isKept);
    const begun = this.#open.get(source) ?? (isKept ? undefined : this.#waiting.get(source));
    return begun ?? this.#parsed.get(source)?.find(fits)?.unit;
  }

  #parse(source: Source, unit: Unit, delimiters: Delimiters, span: Span, isKept: boolean): Unit {
    if (++this.#depth > MAX_INCLUDE_DEPTH) {
      throw errorAt('too-deep', span, `includes are nested more than ${MAX_INCLUDE_DEPTH} deep`);
    }
    this.compilation.countText(source, span);
    this.#open.set(source, unit);
    const footprint = this.definitions.record(() => {
      this.#readFile(this, { unit, source, delimiters, isIncluded: true });
    }, isKept);
    this.#open.delete(source);
    this.#depth--;
    this.#parsed.set(
      source,
      [{ unit, delimiters, footprint }, ...(this.#parsed.get(source) ?? [])].slice(0, PARSES_KEPT),
    );
    return unit;
  }

  /** The literal at `span` as a template of its own, with `pack` on. */
  nested(text: string, span: Span, pack: string): Unit {
    const reading = new Reading(
      { compilation: this.compilation, readFile: this.#readFile, onlyPack: pack },
      this.commands,
    );
    const unit = reading.main(new NestedSource(text, span), DEFAULT_DELIMITERS);
    this.holdsMarkup ||= reading.holdsMarkup;
    return unit;
  }

  userPack(specifier: string, span: Span): readonly Command[] {
    const { files, options } = this.compilation;
    if (options.untrusted) throw errorAt('not-allowed', span, 'an untrusted template can use only the built-in packs');
    const key = `${files.folderOf(span.source)}\0${specifier}`;
    const commands = this.#packs.get(key) ?? readPack(specifier, span, files);
    this.#packs.set(key, commands);
    return commands;
  }
}
