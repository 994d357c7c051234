import type { Parameter } from '../../commands/signature.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { parametersOf } from '../arguments.js';
import { DIRECTIVES } from '../directives.js';
import { Reader } from '../reader.js';
import { isSeparator } from '../separators.js';
import type { Call, Group, Syntax, Unit, Variable } from '../tree.js';
import { unitsOf } from '../walk.js';
import { takeFrontMatter } from './front-matter.js';
import type { Context, Modern } from './grammar.js';
import { readInstruction } from './instructions.js';
import { type Chain, Lines } from './lines.js';
import { modernCall } from './meaning.js';
import { Statements } from './statements.js';
import { readBrackets } from './tests.js';
import type { Body } from './texts.js';
import { PATH, readWord, variableAt } from './words.js';

const FIRST_LINE_BREAK = /[ \t]*(?:\r\n?|\n)/y;
const NOT_VALUES = new Set<Syntax['kind']>(['text', 'set', 'loop', 'break', 'continue']);

/** A variable or call; or a condition that always chooses one, so that a macro can give a truth or a number. */
function isValue(node: Syntax | undefined): boolean {
  if (node?.kind === 'group') return node.body.length === 1 && isValue(node.body[0]);
  if (node?.kind === 'choice') return isValue(node.otherwise) && node.branches.every(({ body }) => isValue(body));
  return node !== undefined && !NOT_VALUES.has(node.kind);
}

/** Reads as a web developer expects: text stays as it is typed, a word is a variable, and a slip is an error. */
export class ModernReader extends Reader implements Modern {
  context: Context = {
    lines: new Lines(this.reading.endings, true),
    isEnclosed: false,
    isInList: false,
    canJump: false,
  };
  readonly plainBackslashes = new Set<number>();
  readonly #unknown = new Map<string, { span: Span; hasArgument: boolean }>();

  get requires(): Variable['requires'] {
    const { strict } = this.compilation.options;
    return strict === undefined ? 'name' : strict ? 'fields' : undefined;
  }

  within<Result>(changes: Partial<Context>, read: () => Result): Result {
    const outer = this.context;
    this.context = { ...outer, ...changes };
    try {
      return read();
    } finally {
      this.context = outer;
    }
  }

  file(unit: Unit, isIncluded: boolean): void {
    const { endings, macros } = this.reading;
    const withDefaults = takeFrontMatter(this, unit);
    const known = macros.length;
    let body: Body = [];
    new Statements(this, body).read(true);
    const endsLine = this.context.lines.finish(body, isIncluded);
    // The empty lines between a library's macros are not its output.
    const isLibrary = isIncluded && (macros.length > known || body.some((node) => node.kind !== 'text'));
    if (isLibrary && body.every((node) => isSeparator(node) || endings.writesNothing(node))) {
      body = body.filter((node) => !isSeparator(node));
    }
    unit.body = this.#group(body, 0);
    endings.settle(unit, endsLine);
    if (withDefaults) unit.body = withDefaults(unit.body);
  }

  macroBody(macro: Unit): void {
    const early = this.#unknown.get(macro.name);
    if (early && early.hasArgument === parametersOf(macro).length > 0) {
      const message = `\\${macro.name} is read as a variable here, because its macro is defined later`;
      this.compilation.warn('macro-as-variable', early.span, message, 'Move the definition above its first use.');
    }
    const { group, endsLine } = this.#braced();
    macro.body = group;
    this.reading.endings.settle(macro, endsLine);
  }

  noteUnknown(name: string, span: Span, hasArgument: boolean): void {
    if (this.#unknown.has(name) || this.definitions.isBound(name)) return;
    this.#unknown.set(name, { span, hasArgument });
  }

  body(chain: Chain): Group {
    const start = this.scanner.position;
    return this.#group(
      this.context.lines.inBody(chain, (body) => this.#fill(body, {})),
      start,
    );
  }

  #group(body: Body, start: number): Group {
    return { kind: 'group', body, nullIsNil: true, ...this.scanner.span(start) };
  }

  /** Reads from an opening brace to its closing one. */
  #fill(body: Body, changes: Partial<Context>, skipsBreak = false): void {
    const { scanner } = this;
    const start = scanner.position;
    scanner.take(scanner.delimiters.open);
    const opening = scanner.span(start);
    if (skipsBreak) scanner.match(FIRST_LINE_BREAK);
    this.within({ isEnclosed: false, isInList: false, ...changes }, () => new Statements(this, body).read(false));
    const { close } = scanner.delimiters;
    if (!scanner.take(close)) {
      const hint = `Braces that are text must balance inside it. For a single one, write \\lbrace or \\rbrace.`;
      this.report(errorAt('unclosed', opening, `this brace is never closed with ${close}`, hint));
    }
    this.reading.outline?.blocks.push(scanner.span(start));
  }

  /** A macro's body or a braced argument. */
  #braced(): { group: Group; endsLine: boolean } {
    const { scanner } = this;
    const start = scanner.position;
    const startsLine = scanner.exec(FIRST_LINE_BREAK, start + scanner.delimiters.open.length) !== null;
    const lines = new Lines(this.reading.endings, startsLine);
    const body: Body = [];
    this.#fill(body, { lines, canJump: false }, true);
    const endsLine = lines.finish(body, true);
    const held = body.filter((node) => !isSeparator(node));
    if (held.length !== 1 || !isValue(held[0])) return { group: this.#group(body, start), endsLine };
    // The line breaks round the value have gone, so only a call can still end a line.
    const units = unitsOf(held[0]);
    const callEndsLine = units.length > 0 && units.every((unit) => this.reading.endings.of(unit) === 'line');
    return { group: this.#group(held, start), endsLine: callEndsLine };
  }

  argument(parameter?: Parameter): Syntax | undefined {
    const { scanner } = this;
    this.skipSpaceAndComments();
    const { delimiter } = scanner;
    let node: Syntax | undefined;
    if (delimiter === 'open') node = this.#braced().group;
    else if (delimiter === 'command') node = this.#instruction();
    else if (!delimiter) node = scanner.at('(') ? readBrackets(this) : readWord(this, parameter);
    if (node) this.compilation.count(node);
    return node;
  }

  /** An instruction as an argument. A directive gives no value, so it is left for the text. */
  #instruction(): Syntax | undefined {
    const { scanner } = this;
    const start = scanner.position;
    scanner.take(scanner.delimiters.command);
    const isDirective = DIRECTIVES.has(scanner.peek(PATH) ?? '');
    scanner.position = start;
    const node = isDirective ? 'nothing' : this.within({ canJump: false }, () => readInstruction(this, false));
    if (typeof node !== 'string') return node;
    scanner.position = start;
    return undefined;
  }

  override variable(dotted: string, span: Span): Syntax {
    return variableAt(this, dotted, span);
  }

  refine(call: Call, piped: number | undefined): Call {
    return modernCall(call, piped);
  }

  protected isAtWord(word: string): boolean {
    return this.scanner.peek(PATH) === word;
  }
}
