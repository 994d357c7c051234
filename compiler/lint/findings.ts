import type { Compilation } from '../compilation.js';
import type { Code } from '../diagnostics/catalogue.js';
import { CLASSIC_PLACE_TRAPS } from '../diagnostics/codes/places.js';
import { CLASSIC_TRAPS } from '../diagnostics/codes/warnings.js';
import type { Edit } from '../diagnostics/edits.js';
import { NestedSource, type Source, type Span } from '../diagnostics/source.js';
import { MAX_DIAGNOSTICS } from '../limits.js';
import { withModernNote } from './modern-note.js';

export interface Finding {
  readonly code: Code;
  readonly span: Span;
  readonly message: string;
  readonly hint?: string;
  readonly edits?: readonly Edit[];
}

/** Says one thing of all the places in an element that have the same fault. */
export type Summary = (spans: readonly Span[]) => Finding;

/** Collects what the rules find, so that each slip is reported once. */
export class Findings {
  readonly #compilation: Compilation;
  readonly #found: Finding[] = [];
  readonly #tallies = new Map<string, { readonly spans: Map<number, Span>; readonly summary: Summary }>();
  /** For each file, the stretches whose fault has been explained, with the finding that did so. */
  readonly #explained = new Map<Source, { readonly span: Span; readonly by: Finding }[]>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  add(finding: Finding): void {
    this.#found.push(finding);
  }

  /** Whether `span` begins one of those that were counted under `key`. */
  hasTallied(key: string, { source, start }: Span): boolean {
    return this.#tallies.get(`${key} ${source.name}`)?.spans.has(start) ?? false;
  }

  /** A finding of which all others in `span` are only consequences. */
  explain(span: Span, by: Finding): void {
    const known = this.#explained.get(span.source) ?? [];
    // No more than a compilation reports, which keeps the search in them short.
    if (known.length >= MAX_DIAGNOSTICS) return;
    this.#explained.set(span.source, [...known, { span, by }]);
    this.add(by);
  }

  /** Counts `span` among those with the same `key` in its file. */
  tally(key: string, span: Span, summary: Summary): void {
    if (this.#explanationOf(span)) return;
    const whole = `${key} ${span.source.name}`;
    const tally = this.#tallies.get(whole) ?? { spans: new Map(), summary };
    this.#tallies.set(whole, tally);
    tally.spans.set(span.start, span);
  }

  #explanationOf({ source, start }: Span): Finding | undefined {
    return this.#explained.get(source)?.find(({ span }) => span.start <= start && start < span.end)?.by;
  }

  /** Adds them to the compilation's warnings, which end up in the order of their files and lines. */
  report(): void {
    const compilation = this.#compilation;
    const { warnings, files } = compilation;
    this.#dropExplained();
    for (const { spans, summary } of this.#tallies.values()) this.add(summary([...spans.values()]));

    const rank = new Map(files.sources.map(({ path }, index) => [path, index]));
    const byFile = (a: string, b: string): number => (rank.get(a) ?? 0) - (rank.get(b) ?? 0);
    // An edit spells the usual delimiters.
    const mayEdit = !compilation.options.delimiters && !files.sources.some(({ text }) => text.includes('\\delim'));
    this.#found.sort(({ span: a }, { span: b }) => byFile(a.source.path, b.source.path) || a.start - b.start);
    for (const finding of this.#found) {
      const { code, span, message, hint, edits } = finding;
      if ((this.#explanationOf(span) ?? finding) !== finding) continue;
      compilation.warn(
        code,
        span,
        message,
        hint,
        mayEdit && !(span.source instanceof NestedSource) ? edits : undefined,
      );
    }
    warnings.sort((a, b) => byFile(a.file, b.file) || a.line - b.line || a.column - b.column);

    const classic = new Set(files.sources.filter(({ edition }) => edition === 'classic').map(({ path }) => path));
    const first = warnings.findIndex(
      ({ code, file }) => (code in CLASSIC_TRAPS || code in CLASSIC_PLACE_TRAPS) && classic.has(file),
    );
    if (first >= 0) warnings[first] = withModernNote(warnings[first]);
  }

  /** The reader takes the `>` of `\if a > 1` for markup. */
  #dropExplained(): void {
    const { warnings, files } = this.#compilation;
    const kept = warnings.filter(({ code, file, line, column }) => {
      const source = code === 'markup-in-word' && files.sources.find(({ path }) => path === file);
      const start = source ? source.lineStarts[line - 1] + column - 1 : 0;
      return !(source && this.#explanationOf({ source, start, end: start }));
    });
    warnings.splice(0, warnings.length, ...kept);
  }
}

/** For a summary's message. */
export const andMore = (spans: readonly Span[], one: string, several: string, where: string): string =>
  spans.length > 1 ? `, like ${spans.length - 1} more ${spans.length > 2 ? several : one} in ${where}` : '';
