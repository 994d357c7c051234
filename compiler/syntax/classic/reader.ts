import { DOTTED_NAME, matchesWhole, NAME } from '../../commands/names.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { DIRECTIVES } from '../directives.js';
import { KEYWORDS, Reader } from '../reader.js';
import { written } from '../scanner.js';
import { dropSeparator, isCommand } from '../separators.js';
import { suggestVariable, variableHint } from '../shadowed.js';
import type { Call, Group, Syntax, Text, Unit, Variable } from '../tree.js';
import { readCall, readPipes } from './calls.js';
import { FORMS, readObject } from './forms.js';
import type { ArgumentKind, Classic } from './grammar.js';
import { Slips } from './slips.js';

const NUMBER_RUN = /-?(?:0x[\da-fA-F]+|\d[\d.]*)/y;
const NUMBER = /^-?(?:0x.+|\d+(?:\.\d+)?)$/;
/** Punctuation ends a keyword, as it ends a number, unless the word goes on: `null.txt`, `true-story`. */
const KEYWORD = /^(?:true|false|null)(?![-./]?[\p{L}\p{M}\p{Nd}_])/u;

function hintForName(word: string): string | undefined {
  if (/^[!(]/.test(word))
    return 'Tests need no brackets, and their command comes first: \\if \\not done, \\if \\= \\a 1';
  return /^[\p{L}_][\p{L}\d_]*-[\p{L}\d_-]+$/u.test(word) ? `For such a name write \\var "${word}"` : undefined;
}

/** Reads as TeX does: whitespace after a name is skipped, braces group, and a bare word is text. */
export class ClassicReader extends Reader implements Classic {
  readonly slips = new Slips(this.compilation, this.scanner);

  get requires(): Variable['requires'] {
    return this.compilation.options.strict ? 'fields' : undefined;
  }

  file(unit: Unit): void {
    const { scanner } = this;
    let body = this.#statements();
    while (!scanner.atEnd) {
      const { close, open } = scanner.delimiters;
      const start = scanner.position;
      scanner.take(close);
      this.report(errorAt('unmatched-brace', scanner.span(start), `this ${close} has no ${open} before it`));
      body = body.concat(this.#statements());
    }
    unit.body = { kind: 'group', body, ...scanner.span(0) };
    this.reading.endings.settle(unit, false);
  }

  macroBody(macro: Unit): void {
    macro.body = this.#group(true);
    this.reading.endings.settle(macro, false);
  }

  refine(call: Call): Call {
    return call;
  }

  #statements(): Syntax[] {
    const { scanner, slips } = this;
    const body: Syntax[] = [];
    while (!scanner.atEnd) {
      const { delimiter, position } = scanner;
      if (delimiter === 'close') break;
      let statement: Syntax | undefined;
      if (delimiter === 'open') statement = this.#group();
      else if (delimiter === 'command') statement = this.recovering(() => this.#command(true));
      else statement = this.#text(scanner.plainText(), position);
      if (!statement) continue;
      const last = body.at(-1);
      slips.statement(statement);
      if (statement.kind === 'text' && last?.kind === 'text' && last.end === position) {
        body[body.length - 1] = { ...last, text: last.text + statement.text, end: statement.end };
        continue;
      }
      this.compilation.count(statement);
      if (isCommand(statement) && this.definitions.isImperative) dropSeparator(body, statement);
      body.push(statement);
    }
    return body;
  }

  #text(text: string, start: number): Text {
    this.noteText(text);
    return { kind: 'text', text, source: this.scanner.source, start, end: this.scanner.position };
  }

  /** The group whose opening delimiter is next. A group that is an argument is on its call's level. */
  #group(isArgument = false): Group {
    const { scanner } = this;
    const start = scanner.position;
    scanner.take(scanner.delimiters.open);
    const opening = scanner.span(start);
    if (!isArgument) this.enter(opening);
    const body = this.#statements();
    if (!isArgument) this.leave();
    if (!scanner.take(scanner.delimiters.close)) {
      this.report(errorAt('unclosed', opening, `this group is never closed with ${scanner.delimiters.close}`));
    }
    this.reading.outline?.blocks.push(scanner.span(start));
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
    return node && isStatement ? readPipes(this, node) : node;
  }

  #rawBlock(start: number): Text | undefined {
    const { scanner } = this;
    if (!this.takeRawMarker()) return undefined;
    const opening = scanner.span(start);
    scanner.skipSpace();
    const node = this.#text(this.rawText(opening), start);
    scanner.skipSpace();
    return node;
  }

  #named(start: number): Syntax | undefined {
    const { scanner, definitions } = this;
    const name = this.name(DOTTED_NAME, (candidate) => FORMS.has(candidate) || definitions.isKnown(candidate));
    if (name === undefined) return this.#unnamed(start);
    const span = scanner.span(start);
    const directive = DIRECTIVES.get(name);
    const form = FORMS.get(name);
    const callee = directive || form ? undefined : definitions.callee(name);
    if (!directive && !form && !callee) {
      scanner.skipSpace();
      return this.variable(name, span);
    }
    this.markCallee(callee, name);
    scanner.skipSpace();
    if (directive) this.compilation.count(span);
    this.enter(span);
    try {
      const node = callee ? readCall(this, callee, span) : form ? form(this, span) : directive?.(this, span);
      if (name === 'use') scanner.skipSpace();
      this.leave();
      return node ?? undefined;
    } catch (error) {
      throw suggestVariable(error, name, span);
    }
  }

  #unnamed(start: number): Syntax {
    const { scanner } = this;
    const closer = this.takeObjectOpening();
    if (closer) return readObject(this, scanner.span(start), closer);
    const [next] = scanner.text.slice(scanner.position, scanner.position + 2);
    const span = scanner.span(start, scanner.position + (next?.length ?? 0));
    const message = next ? `${written(span)} is no command` : `the template ends with ${written(span)}`;
    throw errorAt('unknown-command', span, message);
  }

  name(wordPattern: RegExp, isKnown: (name: string) => boolean): string | undefined {
    const { scanner } = this;
    const word = scanner.peek(wordPattern);
    let name = word ?? this.peekSymbol(isKnown);
    const digit = word === undefined || word.includes('.') ? -1 : word.search(/\d/);
    if (word && digit > 0 && !isKnown(word) && isKnown(word.slice(0, digit))) {
      this.slips.cutName(word, digit);
      name = word.slice(0, digit);
    }
    scanner.position += name?.length ?? 0;
    return name;
  }

  argument({ isExpression, closer }: ArgumentKind = {}): Syntax | undefined {
    const { scanner } = this;
    let node: Syntax | undefined;
    while (!node) {
      scanner.skipSpace();
      const { delimiter } = scanner;
      if (scanner.atEnd || delimiter === 'close' || (closer && scanner.at(closer))) return undefined;
      if (delimiter === 'open') node = this.#group(true);
      else node = delimiter === 'command' ? this.#command(false) : this.#literal(isExpression, closer);
    }
    this.compilation.count(node);
    return node;
  }

  #literal(isExpression: boolean | undefined, closer: string | undefined): Syntax {
    const { scanner } = this;
    const start = scanner.position;
    const string = scanner.string();
    if (string !== undefined) return this.literal(string, start);
    const run = scanner.match(NUMBER_RUN);
    if (run !== undefined) return NUMBER.test(run) ? this.number(run, start) : this.literal(run, start);
    const word = scanner.word(closer);
    const keyword = KEYWORD.exec(word)?.[0];
    if (keyword) {
      scanner.position = start + keyword.length;
      return this.literal(KEYWORDS.get(keyword), start);
    }
    if (word !== '_' && !isExpression) return this.literal(word, start, true);
    if (matchesWhole(DOTTED_NAME, word)) return this.variable(word, scanner.span(start));
    const message = `a word here names a variable, and ${word} is no name`;
    throw errorAt('bad-variable-name', scanner.span(start), message, hintForName(word));
  }

  required(span: Span, what: string, kind?: ArgumentKind): Syntax {
    const node = this.argument(kind);
    if (node && !(kind?.isExpression && node.start === span.end)) return node;
    const name = written(span).slice(this.scanner.delimiters.command.length);
    if (node) {
      this.slips.argument(node, span, name);
      return node;
    }
    const standsAlone = matchesWhole(NAME, name) && !span.source.text.slice(span.end, this.scanner.position).trim();
    const hint = standsAlone ? variableHint(name) : 'Each command before this point took its own arguments first.';
    throw errorAt('missing-argument', span, `${written(span)} needs ${what}`, hint);
  }

  protected isAtWord(word: string): boolean {
    const name = this.scanner.peek(DOTTED_NAME);
    return name === word || (name?.replace(/\d[^.]*$/, '') === word && !this.definitions.isKnown(name));
  }
}
