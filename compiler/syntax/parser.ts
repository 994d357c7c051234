import { decimal } from '../../runtime/number/exact.js';
import { DOTTED_NAME, matchesWhole, NAME } from '../commands/names.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';
import { holdsMarkup } from '../files/format.js';
import { MAX_DIGITS, MAX_NESTING } from '../limits.js';
import { parseCall, parsePipes } from './calls.js';
import { DIRECTIVES } from './directives.js';
import { FORMS, parseObject } from './forms.js';
import { Lint } from './lint.js';
import type { Reading } from './reading.js';
import { type Delimiters, Scanner } from './scanner.js';
import { dropSeparator, isCommand } from './separators.js';
import { suggestVariable, variableHint } from './shadowed.js';
import type { Group, Syntax, Text, Variable } from './tree.js';

const NUMBER_RUN = /-?(?:0x[\da-fA-F]+|\d[\d.]*)/y;
const NUMBER = /^-?(?:0x.+|\d+(?:\.\d+)?)$/;
/** Punctuation ends a keyword, as it ends a number, unless the word goes on: `null.txt`, `true-story`. */
const KEYWORD = /^(?:true|false|null)(?![-./]?[\p{L}\p{M}\p{Nd}_])/u;
const KEYWORDS = new Map<string, unknown>([
  ['true', true],
  ['false', false],
  ['null', null],
]);
const NO_FIELDS: readonly string[] = [];

/** How an argument reads a bare word, and what else may end it. */
interface ArgumentKind {
  readonly isExpression?: boolean;
  readonly closer?: string;
}

function hintForName(word: string): string | undefined {
  if (/^[!(]/.test(word))
    return 'Tests need no brackets, and their command comes first: \\if \\not done, \\if \\= \\a 1';
  return /^[\p{L}_][\p{L}\d_]*-[\p{L}\d_-]+$/u.test(word) ? `For such a name write \\var "${word}"` : undefined;
}

function numberAt(span: Span, digits: string): unknown {
  if (digits.length <= MAX_DIGITS) return decimal(digits);
  throw errorAt('template-too-large', span, `a number has at most ${MAX_DIGITS} digits`, 'Put it in quotes as text.');
}

/** Reads one file. Arity drives the parse, so names are looked up as they are met. */
export class Parser {
  readonly scanner: Scanner;
  readonly lint: Lint;
  #depth = 0;

  constructor(
    readonly reading: Reading,
    source: Source,
    delimiters: Delimiters,
  ) {
    this.scanner = new Scanner(source, delimiters);
    this.lint = new Lint(reading.compilation, this.scanner);
  }

  file(): Group {
    const { scanner } = this;
    const body = this.#statements();
    if (!scanner.atEnd) {
      const { close, open } = scanner.delimiters;
      const span = scanner.span(scanner.position, scanner.position + close.length);
      throw errorAt('unmatched-brace', span, `this ${close} has no ${open} before it`);
    }
    return { kind: 'group', body, ...scanner.span(0) };
  }

  #statements(): Syntax[] {
    const { scanner, lint } = this;
    const body: Syntax[] = [];
    while (!scanner.atEnd) {
      const { delimiter, position } = scanner;
      if (delimiter === 'close') break;
      let statement: Syntax | undefined;
      if (delimiter === 'open') statement = lint.plainGroup(this.group());
      else if (delimiter === 'command') statement = this.#command(true);
      else statement = this.#text(scanner.plainText(), position);
      if (!statement) continue;
      const last = body.at(-1);
      lint.statement(statement, last);
      if (statement.kind === 'text' && last?.kind === 'text' && last.end === position) {
        body[body.length - 1] = { ...last, text: last.text + statement.text, end: statement.end };
        continue;
      }
      this.reading.compilation.count(statement);
      if (isCommand(statement) && this.reading.definitions.isImperative) dropSeparator(body, statement);
      body.push(statement);
    }
    return body;
  }

  #text(text: string, start: number): Text {
    this.reading.holdsMarkup ||= holdsMarkup(text);
    return { kind: 'text', text, source: this.scanner.source, start, end: this.scanner.position };
  }

  /** Goes one level deeper, until `leave`. */
  enter(span: Span): void {
    if (++this.#depth > MAX_NESTING) {
      throw errorAt('too-deep', span, `groups and calls are nested more than ${MAX_NESTING} deep`);
    }
    this.reading.compilation.descend(span);
  }

  leave(levels = 1): void {
    this.#depth -= levels;
    this.reading.compilation.ascend(levels);
  }

  /** The group whose opening delimiter is next. A group that is an argument is on its call's level. */
  group(isArgument = false): Group {
    const { scanner } = this;
    const start = scanner.position;
    scanner.take(scanner.delimiters.open);
    const opening = scanner.span(start);
    if (!isArgument) this.enter(opening);
    const body = this.#statements();
    if (!isArgument) this.leave();
    if (!scanner.take(scanner.delimiters.close)) {
      throw errorAt('unclosed', opening, `this group is never closed with ${scanner.delimiters.close}`);
    }
    return { kind: 'group', body, source: scanner.source, start, end: scanner.position };
  }

  /** What follows a command delimiter; undefined for a comment or directive. */
  #command(isStatement: boolean): Syntax | undefined {
    const { scanner } = this;
    const { position: start, delimiters } = scanner;
    if (this.skipComment()) return undefined;
    scanner.take(delimiters.command);
    if (scanner.skipSpace()) return this.#text(' ', start);
    if (scanner.take(delimiters.command)) return this.#text(delimiters.command, start);
    const node = this.#rawBlock(start) ?? this.#named(start);
    return node && isStatement ? parsePipes(this, node) : node;
  }

  skipComment(): boolean {
    const { scanner } = this;
    const marker = `${scanner.delimiters.command}#`;
    const start = scanner.position;
    if (!scanner.take(marker)) return false;
    scanner.through(marker, scanner.span(start), 'comment');
    return true;
  }

  #rawBlock(start: number): Text | undefined {
    const { scanner } = this;
    const { command, rawOpen, rawClose } = scanner.delimiters;
    if (!scanner.at(rawOpen) || (scanner.peek(NAME)?.length ?? 0) > rawOpen.length) return undefined;
    scanner.take(rawOpen);
    const opening = scanner.span(start);
    scanner.skipSpace();
    const node = this.#text(scanner.through(command + rawClose, opening, 'raw block'), start);
    scanner.skipSpace();
    return node;
  }

  #named(start: number): Syntax | undefined {
    const { scanner } = this;
    const { definitions } = this.reading;
    const name = this.name(DOTTED_NAME, (candidate) => FORMS.has(candidate) || definitions.isKnown(candidate));
    if (name === undefined) return this.#unnamed(start);
    const span = scanner.span(start);
    const directive = DIRECTIVES.get(name);
    const form = FORMS.get(name);
    const callee = directive || form ? undefined : definitions.callee(name);
    if (!directive && !form && !callee) {
      this.lint.skipSpaceAfter(span);
      return this.variable(name, span);
    }
    scanner.skipSpace();
    if (directive) this.reading.compilation.count(span);
    this.enter(span);
    try {
      const node = callee ? parseCall(this, callee, span) : form ? form(this, span) : directive?.(this, span);
      this.leave();
      return node ?? undefined;
    } catch (error) {
      throw suggestVariable(error, name, span);
    }
  }

  #unnamed(start: number): Syntax {
    const { scanner } = this;
    const { open, close } = scanner.delimiters;
    if (scanner.take(open)) return parseObject(this, scanner.span(start), close);
    if (scanner.take('{')) return parseObject(this, scanner.span(start), '}');
    const [next] = scanner.text.slice(scanner.position, scanner.position + 2);
    const span = scanner.span(start, scanner.position + (next?.length ?? 0));
    const written = scanner.text.slice(start, span.end);
    throw errorAt('unknown-command', span, next ? `${written} is no command` : `the template ends with ${written}`);
  }

  /** The word or symbol here. A word is cut before its first digit if only that part is known. */
  name(wordPattern: RegExp, isKnown: (name: string) => boolean): string | undefined {
    const { scanner } = this;
    const word = scanner.peek(wordPattern);
    const name = word === undefined ? this.#symbol(isKnown) : word;
    if (name === undefined) return undefined;
    const digit = word === undefined || name.includes('.') ? -1 : name.search(/\d/);
    const isCut = digit > 0 && !isKnown(name) && isKnown(name.slice(0, digit));
    if (isCut) this.lint.cutName(name, digit);
    scanner.position += isCut ? digit : name.length;
    return isCut ? name.slice(0, digit) : name;
  }

  #symbol(isKnown: (name: string) => boolean): string | undefined {
    const { text, position } = this.scanner;
    for (let length = this.reading.definitions.longestSymbol; length > 0; length--) {
      const symbol = text.slice(position, position + length);
      if (isKnown(symbol)) return symbol;
    }
    return undefined;
  }

  get requires(): Variable['requires'] {
    return this.reading.compilation.options.strict ? 'fields' : undefined;
  }

  variable(dotted: string, { source, start, end }: Span): Variable {
    const [name, ...fields] = dotted.split('.');
    if (fields.length > MAX_NESTING) throw errorAt('too-deep', { source, start, end }, 'this name has too many parts');
    this.reading.compilation.count({ source, start, end }, fields.length);
    return {
      kind: 'variable',
      name,
      fields: fields.length > 0 ? fields : NO_FIELDS,
      requires: this.requires,
      source,
      start,
      end,
    };
  }

  /** The next argument; undefined at the end of the group or file. */
  argument({ isExpression, closer }: ArgumentKind = {}): Syntax | undefined {
    const { scanner } = this;
    let node: Syntax | undefined;
    while (!node) {
      scanner.skipSpace();
      const { delimiter } = scanner;
      if (scanner.atEnd || delimiter === 'close' || (closer && scanner.at(closer))) return undefined;
      if (delimiter === 'open') node = this.group(true);
      else node = delimiter === 'command' ? this.#command(false) : this.#literal(isExpression, closer);
    }
    this.reading.compilation.count(node);
    return node;
  }

  #literal(isExpression: boolean | undefined, closer: string | undefined): Syntax {
    const { scanner } = this;
    const start = scanner.position;
    const literal = (value: unknown, isBare = false): Syntax => {
      if (typeof value === 'string') this.reading.holdsMarkup ||= holdsMarkup(value);
      return { kind: 'literal', value, isBare, source: scanner.source, start, end: scanner.position };
    };
    const string = scanner.string();
    if (string !== undefined) return literal(string);
    const run = scanner.match(NUMBER_RUN);
    if (run !== undefined) return literal(NUMBER.test(run) ? numberAt(scanner.span(start), run) : run);
    const word = scanner.word(closer);
    const keyword = KEYWORD.exec(word)?.[0];
    if (keyword) {
      scanner.position = start + keyword.length;
      return literal(KEYWORDS.get(keyword));
    }
    if (word !== '_' && !isExpression) return literal(word, true);
    if (matchesWhole(DOTTED_NAME, word)) return this.variable(word, scanner.span(start));
    const message = `a word here names a variable, and ${word} is no name`;
    throw errorAt('bad-variable-name', scanner.span(start), message, hintForName(word));
  }

  /** An argument of the form at `span`, which needs `what`. */
  required(span: Span, what: string, kind?: ArgumentKind): Syntax {
    const node = this.argument(kind);
    if (node && !(kind?.isExpression && node.start === span.end)) return node;
    const written = span.source.text.slice(span.start, span.end);
    const name = written.slice(this.scanner.delimiters.command.length);
    if (node) {
      this.lint.argument(node, span, name);
      return node;
    }
    const standsAlone = matchesWhole(NAME, name) && !span.source.text.slice(span.end, this.scanner.position).trim();
    const hint = standsAlone ? variableHint(name) : 'Each command before this point took its own arguments first.';
    throw errorAt('missing-argument', span, `${written} needs ${what}`, hint);
  }

  /** Takes `\word` if it is next, past whitespace and comments; otherwise takes nothing. */
  continuation(word: string): Span | undefined {
    const { scanner } = this;
    const before = scanner.position;
    while (scanner.skipSpace() || this.skipComment());
    const start = scanner.position;
    if (scanner.take(scanner.delimiters.command)) {
      const name = scanner.peek(DOTTED_NAME);
      const isCut = name?.replace(/\d[^.]*$/, '') === word && !this.reading.definitions.isKnown(name);
      if (name === word || isCut) {
        scanner.take(word);
        return scanner.span(start);
      }
    }
    scanner.position = before;
    return undefined;
  }
}
