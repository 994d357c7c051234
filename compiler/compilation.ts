import { BackslashError } from '../runtime/error.js';
import { spend } from '../runtime/limits.js';
import type { Code } from './diagnostics/catalogue.js';
import { type Diagnostic, errorAt, warningAt } from './diagnostics/diagnostic.js';
import type { Edit } from './diagnostics/edits.js';
import { Source, type Span } from './diagnostics/source.js';
import { Files, startOf } from './files/files.js';
import { MAX_DIAGNOSTICS, MAX_NODES, MAX_TEXT_READ, MAX_TOTAL_NESTING, MAX_WEIGHT } from './limits.js';
import { optionFault } from './option-faults.js';
import type { CompileOptions } from './options.js';

/** Nothing may go on after these: a limit is reached, or the rest would be read in the wrong edition. */
const FATAL = new Set(['template-too-large', 'too-deep', 'over-budget', 'misplaced-edition']);
/** What a node costs the `untrusted` render that evaluates a text. */
const STEPS_PER_NODE = 100;

/** What the stages of one compile share. */
export class Compilation {
  readonly options: CompileOptions;
  readonly files: Files;
  readonly warnings: Diagnostic[] = [];
  readonly errors: BackslashError[] = [];
  /** Whether `report` keeps an error and lets the work go on. */
  recovers = false;
  readonly #warned = new Set<string>();
  #nodes = 0;
  #codeWeight = 0;
  #textRead = 0;
  #nesting = 0;

  constructor(text: string, given: CompileOptions) {
    // Without a prototype, so that a polluted `Object.prototype` cannot turn escaping off.
    const options: CompileOptions = Object.assign(Object.create(null), given);
    const fault =
      typeof given === 'object'
        ? optionFault(text, options as Record<string, unknown>)
        : 'the options must be an object';
    if (fault) throw errorAt('bad-option', startOf(new Source(String(options.filename ?? '<template>'), '')), fault);
    this.options = options;
    this.files = new Files(text, options);
  }

  /** Once for each place, though a file or macro may be read for several callers. */
  warn(code: Code, span: Span, message: string, hint?: string, edits?: readonly Edit[]): void {
    const key = `${code}:${span.start}:${span.source.name}`;
    if (this.#warned.has(key) || this.warnings.length >= MAX_DIAGNOSTICS) return;
    this.#warned.add(key);
    this.warnings.push(warningAt(code, span, message, hint, edits));
  }

  /** For an error after which a stage can go on. Anything else that was caught is thrown again. */
  report(error: unknown): void {
    if (!this.canRecoverFrom(error) || this.errors.length >= MAX_DIAGNOSTICS) throw error;
    const isSame = ({ file, line, column }: BackslashError): boolean =>
      file === error.file && line === error.line && column === error.column;
    if (!this.errors.some(isSame)) this.errors.push(error);
  }

  canRecoverFrom(error: unknown): error is BackslashError {
    return this.recovers && error instanceof BackslashError && !FATAL.has(error.code);
  }

  descend(span: Span): void {
    if (++this.#nesting <= MAX_TOTAL_NESTING) return;
    throw errorAt(
      'too-deep',
      span,
      `groups, calls and includes together are nested more than ${MAX_TOTAL_NESTING} deep`,
    );
  }

  ascend(levels: number): void {
    this.#nesting -= levels;
  }

  /** Counts an included file, which `span` asked for, against the limit that keeps the compiler's time bounded. */
  countText({ text }: Source, span: Span): void {
    this.#textRead += text.length;
    if (this.#textRead <= MAX_TEXT_READ) return;
    throw errorAt('template-too-large', span, 'the included files are larger than 64 MiB in all');
  }

  /** Counts nodes against the limit that keeps the compiler's memory bounded. */
  count(span: Span, nodes = 1): void {
    spend(nodes * STEPS_PER_NODE);
    this.#nodes += nodes;
    if (this.#nodes <= MAX_NODES) return;
    throw errorAt(
      'template-too-large',
      span,
      `the template holds more than ${MAX_NODES} commands, texts and arguments`,
    );
  }

  /** Counts a function before it is emitted. */
  countCode(weight: number, span: Span): void {
    this.#codeWeight += weight;
    if (this.#nodes + this.#codeWeight <= MAX_WEIGHT) return;
    throw errorAt('template-too-large', span, 'the template makes more code than the compiler can hold');
  }
}
