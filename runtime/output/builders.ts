import { paidToEscape } from '../commands/paid.js';
import { fail } from '../error.js';
import { escapeText } from '../html/escape.js';
import { isTrusted } from '../html/is-markup.js';
import { Markup, type Text } from '../html/markup.js';
import { toText } from '../html/trust.js';
import { CHARACTERS_PER_STEP, spend } from '../limits.js';
import { flatten } from './flatten.js';

const PARTS_PER_PIECE = 4096;
/** A longer piece holds an earlier result, and copying that at each append would take quadratic time. */
const LONGEST_FLATTENED = 1 << 22;
const MAX_PARTS = 20_000_000;

/** Gathers what a group writes, where only the characters matter. */
export class TextBuilder {
  #settled = '';
  #piece = '';
  #count = 0;

  get length(): number {
    return this.#settled.length + this.#piece.length;
  }

  add(text: string): void {
    this.#piece += text;
    if (++this.#count % PARTS_PER_PIECE > 0) return;
    const isCopied = this.#piece.length <= LONGEST_FLATTENED;
    if (isCopied) spend(this.#piece.length / CHARACTERS_PER_STEP);
    this.#settled += isCopied ? flatten(this.#piece) : this.#piece;
    this.#piece = '';
  }

  /** Marks the text so far, and gives the function that goes back to it. */
  hold(): () => void {
    const [settled, piece] = [this.#settled, this.#piece];
    return () => {
      this.#settled = settled;
      this.#piece = piece;
    };
  }

  finish(): string {
    return this.#settled + this.#piece;
  }
}

/** Gathers what a group writes, keeping each part's trust, and its HTML for element text. */
export class MarkupBuilder {
  readonly #text = new TextBuilder();
  readonly #html = new TextBuilder();
  readonly #parts: Text[] = [];
  #isAuthored = true;

  get length(): number {
    return this.#text.length;
  }

  #push(part: Text, html: string, isAuthored: boolean): void {
    if (this.#parts.push(part) > MAX_PARTS) fail('too-large', `a stored group holds more than ${MAX_PARTS} parts`);
    this.#text.add(typeof part === 'string' ? part : part.text);
    this.#html.add(html);
    this.#isAuthored &&= isAuthored;
  }

  add(value: unknown): void {
    const part = toText(value);
    if (typeof part !== 'string') this.#push(part, part.html, isTrusted(part));
    else if (part) this.#push(part, escapeText(paidToEscape(part)), false);
  }

  /** Adds a value inside one of the group's tags, where it is written as `html`. */
  place(value: unknown, html: string): void {
    const part = toText(value);
    this.#push(new Markup('placed', `${part}`, html, [part]), html, part === '' || isTrusted(part));
  }

  hold(): () => void {
    const [undoText, undoHtml, count, isAuthored] = [
      this.#text.hold(),
      this.#html.hold(),
      this.#parts.length,
      this.#isAuthored,
    ];
    return () => {
      undoText();
      undoHtml();
      this.#parts.length = count;
      this.#isAuthored = isAuthored;
    };
  }

  finish(): Markup {
    return new Markup(this.#isAuthored ? 'authored' : 'mixed', this.#text.finish(), this.#html.finish(), this.#parts);
  }
}
