import type { Command } from '../commands/signature.js';
import { PACKS } from '../commands/table.js';
import type { Compilation } from '../compilation.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import { NestedSource, type Source, type Span } from '../diagnostics/source.js';
import { startOf } from '../files/files.js';
import { MAX_INCLUDE_DEPTH } from '../limits.js';
import { readPack } from '../packs/read-pack.js';
import { Definitions, type Footprint } from './definitions.js';
import { Parser } from './parser.js';
import { DEFAULT_DELIMITERS, type Delimiters } from './scanner.js';
import type { Tree, Unit } from './tree.js';

interface Parsed {
  readonly unit: Unit;
  readonly delimiters: Delimiters;
  readonly footprint: Footprint;
}

/** How many of a file's latest parses are tried before it is parsed again. */
const PARSES_KEPT = 8;

const sameDelimiters = (a: Delimiters, b: Delimiters): boolean => a === b || JSON.stringify(a) === JSON.stringify(b);

const emptyUnit = (source: Source): Unit => ({
  kind: 'file',
  name: source.name,
  parameters: [],
  body: { kind: 'group', body: [], ...startOf(source) },
});

/** What the parsers of a template and of its includes share. */
export class Reading {
  readonly definitions = new Definitions();
  holdsMarkup = false;
  readonly #parsed = new Map<Source, Parsed[]>();
  /** Files whose parse has begun and not ended: including one of them is recursion. */
  readonly #open = new Map<Source, Unit>();
  /** The choices of the computed includes that are being read. */
  readonly #waiting = new Map<Source, Unit>();
  readonly #packs = new Map<string, readonly Command[]>();
  #depth = 0;

  constructor(
    readonly compilation: Compilation,
    /** For evaluated text: the pack that is on, and the only one allowed. */
    readonly onlyPack?: string,
    readonly commands = new Set<Command>(),
  ) {
    if (onlyPack) this.definitions.usePack(PACKS.get(onlyPack) ?? { commands: [] });
  }

  main(source: Source, delimiters: Delimiters): Unit {
    const unit = emptyUnit(source);
    this.#open.set(source, unit);
    unit.body = new Parser(this, source, delimiters).file();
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
      unit.body = new Parser(this, source, delimiters).file();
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
    const reading = new Reading(this.compilation, pack, this.commands);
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

/** Parses a template with its includes. `onlyPack` is for evaluated text. */
export function parse(compilation: Compilation, onlyPack?: string): Tree {
  const reading = new Reading(compilation, onlyPack);
  const given = compilation.options.delimiters;
  const delimiters = given
    ? { ...DEFAULT_DELIMITERS, command: given[0], open: given[1], close: given[2] }
    : DEFAULT_DELIMITERS;
  const unit = reading.main(compilation.files.main, delimiters);
  return { unit, holdsMarkup: reading.holdsMarkup, commands: reading.commands };
}
