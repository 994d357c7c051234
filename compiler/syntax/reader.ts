import { decimal } from '../../runtime/number/exact.js';
import { NAME } from '../commands/names.js';
import type { Compilation } from '../compilation.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { holdsMarkup } from '../files/format.js';
import { MAX_DIGITS, MAX_NESTING } from '../limits.js';
import type { Definitions } from './definitions.js';
import { nameLookalike } from './invisible.js';
import type { Mark, Role } from './outline.js';
import type { Reading } from './reading.js';
import type { Scanner } from './scanner.js';
import { type Call, type Callee, isMacro, type Literal, type Syntax, type Unit, type Variable } from './tree.js';

export const KEYWORDS: ReadonlyMap<string, unknown> = new Map([
  ['true', true],
  ['false', false],
  ['null', null],
]);

const NO_FIELDS: readonly string[] = [];

/** Reads one file. Arity drives the parse, so names are looked up as they are met. Each edition adds its own rules. */
export abstract class Reader {
  readonly compilation: Compilation;
  readonly definitions: Definitions;
  #depth = 0;
  /** Where the instructions start that had an error. */
  readonly #failed = new Set<number>();
  /** What an instruction had taken when it failed is read again as text, which must cause no second error. */
  #quietUntil = 0;

  constructor(
    readonly reading: Reading,
    readonly scanner: Scanner,
  ) {
    this.compilation = reading.compilation;
    this.definitions = reading.definitions;
  }

  /** What must exist of a variable that is not being tested. */
  abstract get requires(): Variable['requires'];

  /** Whether an element, a key or a length must exist, as a field must. */
  get requiresParts(): boolean {
    return this.requires === 'fields';
  }

  /** Reads the rest of the text as the body of `unit`. */
  abstract file(unit: Unit, isIncluded: boolean): void;

  /** Reads the group that is next as the body of `macro`. */
  abstract macroBody(macro: Unit): void;

  /** The next argument, if there is one. */
  abstract argument(): Syntax | undefined;

  /** Adds what the edition says of nil, null and truth to a call. `piped` is the argument that a pipe gave. */
  abstract refine(call: Call, piped: number | undefined): Call;

  /** Goes one level deeper, until `leave`. */
  enter(span: Span): void {
    if (++this.#depth > MAX_NESTING) {
      throw errorAt('too-deep', span, `groups and calls are nested more than ${MAX_NESTING} deep`);
    }
    this.compilation.descend(span);
  }

  leave(levels = 1): void {
    this.#depth -= levels;
    this.compilation.ascend(levels);
  }

  mark(role: Role, { source, start, end }: Span, details?: Partial<Mark>): void {
    this.reading.outline?.marks.push({ role, source, start, end, ...details });
  }

  /** Marks the name that ends at `end`: a callee's, or else a reserved word. */
  markCallee(callee: Callee | undefined, name: string, end: number = this.scanner.position): void {
    const role = callee ? (isMacro(callee) ? 'macro' : 'command') : 'keyword';
    if (this.reading.outline) this.mark(role, this.scanner.span(end - name.length, end), { callee });
  }

  /** For a pipe whose bar is at `bar`, and whose `name` ends `span`. Its call is one level deeper, until `leave`. */
  enterPipe(bar: number, callee: Callee, name: string, span: Span): void {
    this.mark('operator', this.scanner.span(bar, bar + 1));
    this.markCallee(callee, name, span.end);
    this.enter(span);
    this.compilation.count(span);
  }

  /** Whether an instruction has failed, after which an `\else` or `\break` may only seem to be astray. */
  get hasFailed(): boolean {
    return this.#failed.size > 0;
  }

  /** For an error that the reader can read past. */
  report(error: unknown): void {
    if (this.scanner.position < this.#quietUntil && this.compilation.canRecoverFrom(error)) return;
    this.compilation.report(error);
  }

  /** Reads the instruction here. After an error it goes on behind the command delimiter, so that braces still balance. */
  recovering<Result>(read: () => Result): Result | undefined {
    const { scanner } = this;
    const { position: start, delimiters } = scanner;
    const depth = this.#depth;
    try {
      if (!this.#failed.has(start)) return read();
    } catch (error) {
      this.report(nameLookalike(error, scanner.span(start)));
      this.#failed.add(start);
      this.#quietUntil = Math.max(this.#quietUntil, scanner.position + 1);
      this.leave(this.#depth - depth);
    }
    scanner.position = start + delimiters.command.length;
    return undefined;
  }

  noteText(text: string): void {
    this.reading.holdsMarkup ||= holdsMarkup(text);
  }

  skipComment(): boolean {
    const { scanner } = this;
    const marker = `${scanner.delimiters.command}#`;
    const start = scanner.position;
    if (!scanner.take(marker)) return false;
    scanner.through(marker, scanner.span(start), 'comment');
    this.mark('comment', scanner.span(start));
    return true;
  }

  skipSpaceAndComments(): void {
    while (this.scanner.skipSpace() || this.skipComment());
  }

  /** Takes an object's opening brace, if that follows the command delimiter, and gives what closes it. */
  takeObjectOpening(): string | undefined {
    const { scanner } = this;
    if (scanner.take(scanner.delimiters.open)) return scanner.delimiters.close;
    return scanner.take('{') ? '}' : undefined;
  }

  /** Takes a raw block's opening marker, if that follows the command delimiter. */
  takeRawMarker(): boolean {
    const { scanner } = this;
    const { rawOpen } = scanner.delimiters;
    return scanner.at(rawOpen) && (scanner.peek(NAME)?.length ?? 0) <= rawOpen.length && scanner.take(rawOpen);
  }

  /** The text of the raw block that `opening` began. */
  rawText(opening: Span): string {
    const { command, rawClose } = this.scanner.delimiters;
    return this.scanner.through(command + rawClose, opening, 'raw block');
  }

  /** The longest known symbol here. */
  peekSymbol(isKnown: (name: string) => boolean): string | undefined {
    const { text, position } = this.scanner;
    for (let length = this.definitions.longestSymbol; length > 0; length--) {
      const symbol = text.slice(position, position + length);
      if (isKnown(symbol)) return symbol;
    }
    return undefined;
  }

  /** The literal that was just read, from `start` on. */
  literal(value: unknown, start: number, isBare = false): Literal {
    const { source, position: end } = this.scanner;
    const node: Literal = { kind: 'literal', value, isBare, source, start, end };
    if (typeof value === 'string') this.noteText(value);
    this.mark(
      typeof value === 'string' ? 'string' : typeof value === 'boolean' || value === null ? 'keyword' : 'number',
      node,
    );
    return node;
  }

  number(digits: string, start: number): Literal {
    if (digits.length <= MAX_DIGITS) return this.literal(decimal(digits), start);
    const message = `a number has at most ${MAX_DIGITS} digits`;
    throw errorAt('template-too-large', this.scanner.span(start), message, 'Put it in quotes as text.');
  }

  /** The parts of the dotted name that ends `span`. */
  partsOf(dotted: string, span: Span): string[] {
    const parts = dotted.split('.');
    if (parts.length - 1 > MAX_NESTING) throw errorAt('too-deep', span, 'this name has too many parts');
    this.compilation.count(span, parts.length - 1);
    let start = span.end - dotted.length;
    for (const [index, { length }] of this.reading.outline ? parts.entries() : []) {
      this.mark(index === 0 ? 'variable' : 'field', this.scanner.span(start, start + length));
      start += length + 1;
    }
    return parts;
  }

  /** What the dotted name that ends `span` reads. */
  variable(dotted: string, span: Span): Syntax {
    const [name, ...fields] = this.partsOf(dotted, span);
    return this.named(name, fields, span);
  }

  named(name: string, fields: readonly string[], { source, start, end }: Span): Variable {
    const { requires } = this;
    return { kind: 'variable', name, fields: fields.length > 0 ? fields : NO_FIELDS, requires, source, start, end };
  }

  /** Takes `\word` if it is next, past whitespace and comments; otherwise takes nothing. */
  continuation(word: string): Span | undefined {
    const { scanner } = this;
    const before = scanner.position;
    this.skipSpaceAndComments();
    const start = scanner.position;
    if (scanner.take(scanner.delimiters.command) && this.isAtWord(word)) {
      scanner.take(word);
      this.mark('keyword', scanner.span(scanner.position - word.length));
      return scanner.span(start);
    }
    scanner.position = before;
    return undefined;
  }

  /** Whether the name that follows a command delimiter here is `word`. */
  protected abstract isAtWord(word: string): boolean;
}
