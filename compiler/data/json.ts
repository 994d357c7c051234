import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { DIALECTS, type Dialect } from './json-dialects.js';
import { codeOf, givenTwice, toFields, toNumber } from './values.js';

const CONSTANT = /true|false|null/y;
const SECOND_VALUE_HINT = 'One value on each line is JSON Lines, whose extension and --data-format is jsonl.';

function describeStart(text: string): string {
  if (/^[\r\n]/.test(text)) return 'a line break';
  if (/^\/[/*]/.test(text)) return 'a comment';
  if (/^[\p{C}\p{Z}]/u.test(text)) return codeOf(text);
  return /^(?:[\w`-]+|.)/u.exec(text)?.[0] ?? '';
}

/**
 * Reads one value of JSON or of a dialect. Parsers that build plain objects move keys such as "2024" to the front,
 * and `JSON.parse` gives neither a number's digits nor every error's place.
 */
class JsonReader {
  readonly #text: string;
  #at = 0;

  constructor(
    readonly span: Span,
    readonly dialect: Dialect,
  ) {
    this.#text = span.source.text.slice(span.start, span.end);
  }

  read(): unknown {
    const value = this.#value();
    this.#skipSpace();
    if (this.#text[this.#at] === '{') this.#fail('a second JSON value starts here', SECOND_VALUE_HINT);
    if (this.#at < this.#text.length) this.#expected('to end');
    return value;
  }

  #spanFrom(start: number, end = this.#at): Span {
    return { source: this.span.source, start: this.span.start + start, end: this.span.start + end };
  }

  #fail(message: string, hint = this.dialect.hint): never {
    throw errorAt('bad-data', this.#spanFrom(this.#at, this.#at + 1), message, hint);
  }

  #expected(what: string): never {
    const rest = this.#text.slice(this.#at, this.#at + 20);
    if (rest.startsWith('/*') && this.dialect.isLoose) this.#fail('this comment is never closed');
    this.#fail(`the JSON needs ${what} here, but ${rest ? `has ${describeStart(rest)}` : 'ends'}`);
  }

  #skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.#at;
    const isFound = pattern.test(this.#text);
    if (isFound) this.#at = pattern.lastIndex;
    return isFound;
  }

  #match(pattern: RegExp): string | undefined {
    const start = this.#at;
    return this.#skip(pattern) ? this.#text.slice(start, this.#at) : undefined;
  }

  #skipSpace(): void {
    while (this.#skip(this.dialect.space));
  }

  #take(character: string): boolean {
    this.#skipSpace();
    if (this.#text[this.#at] !== character) return false;
    this.#at++;
    return true;
  }

  #string(): string | undefined {
    const { plainText, escape: escapeSequence, unquote } = this.dialect;
    const start = this.#at;
    const quote = this.#text[start];
    const plain = plainText.get(quote);
    if (!plain) return undefined;
    this.#at++;
    do this.#skip(plain);
    while (this.#skip(escapeSequence));
    if (this.#text[this.#at] === '\\') this.#fail('JSON has no such escape', 'Write a backslash as \\\\');
    if (this.#text[this.#at] !== quote) this.#expected('a closing quote');
    return unquote(this.#text.slice(start, ++this.#at));
  }

  #eachUntil(close: string, readItem: () => void): void {
    if (this.#take(close)) return;
    do {
      readItem();
      if (this.#take(close)) return;
      if (!this.#take(',')) this.#expected(`a comma or ${close}`);
    } while (!(this.dialect.isLoose && this.#take(close)));
  }

  #field(fields: Map<string, unknown>): void {
    const { bareName } = this.dialect;
    this.#skipSpace();
    const start = this.#at;
    const name = this.#string() ?? bareName?.read(this.#match(bareName.pattern));
    if (name === undefined) this.#expected(bareName ? 'a name' : 'a name in double quotes');
    if (fields.has(name)) throw givenTwice(name, this.#spanFrom(start));
    if (!this.#take(':')) this.#expected('a colon');
    fields.set(name, this.#value());
  }

  #value(): unknown {
    if (this.#take('[')) {
      const elements: unknown[] = [];
      this.#eachUntil(']', () => elements.push(this.#value()));
      return elements;
    }
    if (this.#take('{')) {
      const fields = new Map<string, unknown>();
      this.#eachUntil('}', () => this.#field(fields));
      return toFields(fields);
    }
    const start = this.#at;
    const text = this.#string();
    if (text !== undefined) return text;
    const digits = this.#match(this.dialect.number);
    if (!digits) return JSON.parse(this.#match(CONSTANT) ?? this.#expected('a value'));
    return /Infinity|NaN/.test(digits) ? Number(digits) : toNumber(digits, () => this.#spanFrom(start));
  }
}

export const parseJson = (span: Span, dialect: keyof typeof DIALECTS = 'json'): unknown =>
  new JsonReader(span, DIALECTS[dialect]).read();

/** One value on each line that is not blank. */
export function parseJsonLines({ source }: Span): unknown[] {
  return Array.from(source.text.matchAll(/[^\s\ufeff][^\r\n]*/g), ({ 0: line, index }) =>
    parseJson({ source, start: index, end: index + line.length }, 'jsonl'),
  );
}
