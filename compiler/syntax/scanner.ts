import { TextBuilder } from '../../runtime/output/builders.js';
import { WHITESPACE } from '../../runtime/values/whitespace.js';
import { DEFAULT_DELIMITERS, type Delimiters } from '../delimiters.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';

const SPACE = new RegExp(`${WHITESPACE}+`, 'y');
const BLANKS = /[ \t]+/y;

const quotePattern = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** The text of a span, as the template has it. */
export const written = ({ source, start, end }: Span): string => source.text.slice(start, end);

const ESCAPES: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

/** One by one, since `replace` would hold every match at once. */
function readEscapes(written: string): string {
  if (!written.includes('\\')) return written;
  const text = new TextBuilder();
  let from = 0;
  for (const { 0: whole, 1: code, 2: letter, index } of written.matchAll(/\\(?:u([\da-fA-F]{4})|([bfnrt\\"']))/g)) {
    text.add(written.slice(from, index));
    text.add(code ? String.fromCharCode(Number.parseInt(code, 16)) : (ESCAPES[letter] ?? letter));
    from = index + whole.length;
  }
  return text.finish() + written.slice(from);
}

interface Stops {
  readonly text: RegExp;
  readonly word: RegExp;
}

function stopsOf({ command, open, close }: Delimiters): Stops {
  const markers = [command, open, close].map(quotePattern).join('|');
  return { text: new RegExp(markers, 'g'), word: new RegExp(`${markers}|${WHITESPACE}`, 'g') };
}

const DEFAULT_STOPS = stopsOf(DEFAULT_DELIMITERS);

/** A position in one file, and the small pieces that can be read there. */
export class Scanner {
  position = 0;
  readonly text: string;
  #delimiters = DEFAULT_DELIMITERS;
  #stops = DEFAULT_STOPS;

  constructor(
    readonly source: Source,
    delimiters: Delimiters,
  ) {
    this.text = source.text;
    this.delimiters = delimiters;
  }

  get delimiters(): Delimiters {
    return this.#delimiters;
  }

  set delimiters(delimiters: Delimiters) {
    if (delimiters !== this.#delimiters) this.#stops = stopsOf(delimiters);
    this.#delimiters = delimiters;
  }

  get atEnd(): boolean {
    return this.position >= this.text.length;
  }

  /** Which delimiter is next. Where one begins another (`%` and `%{`), the longer wins. */
  get delimiter(): 'command' | 'open' | 'close' | undefined {
    let found: 'command' | 'open' | 'close' | undefined;
    for (const kind of ['command', 'open', 'close'] as const) {
      const marker = this.#delimiters[kind];
      if (this.at(marker) && (!found || marker.length > this.#delimiters[found].length)) found = kind;
    }
    return found;
  }

  span(start: number, end: number = this.position): Span {
    return { source: this.source, start, end };
  }

  /** The next `length` characters. */
  ahead(length: number): Span {
    return this.span(this.position, this.position + length);
  }

  at(text: string): boolean {
    return this.text.startsWith(text, this.position);
  }

  take(text: string): boolean {
    const isThere = this.at(text);
    if (isThere) this.position += text.length;
    return isThere;
  }

  /** What a sticky pattern matches here. */
  peek(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    return pattern.test(this.text) ? this.text.slice(this.position, pattern.lastIndex) : undefined;
  }

  /** As `peek`, with the pattern's groups, and at any position. */
  exec(pattern: RegExp, position: number = this.position): RegExpExecArray | null {
    pattern.lastIndex = position;
    return pattern.exec(this.text);
  }

  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.position += found?.length ?? 0;
    return found;
  }

  skipSpace(): boolean {
    return this.match(SPACE) !== undefined;
  }

  /** Spaces and tabs, so that the scanner stays on its line. */
  skipBlanks(): boolean {
    return this.match(BLANKS) !== undefined;
  }

  #until(stop: RegExp): string {
    const start = this.position;
    stop.lastIndex = start;
    this.position = stop.exec(this.text)?.index ?? this.text.length;
    return this.text.slice(start, this.position);
  }

  /** Up to the next delimiter. */
  plainText(): string {
    return this.#until(this.#stops.text);
  }

  /** Up to the next delimiter or whitespace, or `closer`. */
  word(closer?: string): string {
    const word = this.#until(this.#stops.word);
    const length = closer && word.includes(closer) ? word.indexOf(closer) : word.length;
    this.position -= word.length - length;
    return word.slice(0, length);
  }

  /** The text before `marker`, which is skipped. `opening` began it, and is blamed if it is missing. */
  through(marker: string, opening: Span, what: string): string {
    const end = this.text.indexOf(marker, this.position);
    if (end < 0) throw errorAt('unclosed', opening, `this ${what} is never closed`, `End it with ${marker}`);
    const text = this.text.slice(this.position, end);
    this.position = end + marker.length;
    return text;
  }

  /** The value of the quoted string here, if there is one. */
  string(): string | undefined {
    const { text, position: start } = this;
    const quote = text[start];
    if (quote !== '"' && quote !== "'") return undefined;
    let end = start + 1;
    while (end < text.length && text[end] !== quote) end += text[end] === '\\' ? 2 : 1;
    if (end >= text.length) {
      throw errorAt('unclosed', this.span(start, start + 1), 'this string is never closed', `End it with ${quote}`);
    }
    this.position = end + 1;
    return readEscapes(text.slice(start + 1, end));
  }
}
