import { Tokenizer, type TokenizerCallbacks } from 'htmlparser2';
import { isMarkup } from '../html/is-markup.js';
import { spend } from '../limits.js';
import { expectText } from '../values/expect.js';

const names = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

const UNSHOWN = names('script style template title iframe noembed noframes');
const FOREIGN = names('svg math');
const CELLS = names('td th');
const BLOCKS = names(`address article aside blockquote br caption dd details dialog div dl dt fieldset figcaption figure
  footer form h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol option p pre section summary table tr ul`);

const isSpace = (character: string): boolean => character <= ' ';

/** Takes the tokens alone: the library's parser keeps a stack of elements, in time quadratic in their depth. */
class ShownText implements TokenizerCallbacks {
  text = '';
  #tag = '';
  /** The element whose content is being skipped, and how many of its kind are open. */
  #unshown = '';
  #unshownDepth = 0;
  #foreignDepth = 0;
  /** What keeps the next word apart from the last, where only tags do so. */
  #gap = '';
  #endsInWord = false;

  constructor(private readonly html: string) {}

  #add(piece: string): void {
    if (this.#unshownDepth > 0 || !piece) return;
    this.text += this.#endsInWord && !isSpace(piece[0]) ? this.#gap + piece : piece;
    this.#gap = '';
    this.#endsInWord = !isSpace(piece[piece.length - 1]);
  }

  #pass(tag: string, step: 1 | -1): void {
    if (this.#unshownDepth > 0) {
      if (tag === this.#unshown) this.#unshownDepth += step;
    } else if (BLOCKS.has(tag)) this.#gap = '\n';
    else if (CELLS.has(tag)) this.#gap ||= ' ';
    else if (FOREIGN.has(tag)) this.#foreignDepth = Math.max(this.#foreignDepth + step, 0);
    else if (step > 0 && UNSHOWN.has(tag)) [this.#unshown, this.#unshownDepth] = [tag, 1];
  }

  ontext(start: number, end: number): void {
    // The library reports the rest of a tag that the input cuts short from before the start.
    if (start >= 0) this.#add(this.html.slice(start, end));
  }

  ontextentity(codePoint: number): void {
    this.#add(String.fromCodePoint(codePoint));
  }

  onopentagname(start: number, end: number): void {
    this.#tag = this.html.slice(start, end).toLowerCase();
  }

  onopentagend(): void {
    this.#pass(this.#tag, 1);
  }

  /** The slash closes an element only in SVG and MathML. */
  onselfclosingtag(): void {
    if (!this.isInForeignContext() && !FOREIGN.has(this.#tag)) this.onopentagend();
  }

  onclosetag(start: number, end: number): void {
    this.#pass(this.html.slice(start, end).toLowerCase(), -1);
  }

  isInForeignContext(): boolean {
    return this.#foreignDepth > 0;
  }

  onattribdata(): void {}
  onattribentity(): void {}
  onattribend(): void {}
  onattribname(): void {}
  oncdata(): void {}
  oncomment(): void {}
  ondeclaration(): void {}
  onend(): void {}
  onprocessinginstruction(): void {}
}

const CHARACTERS_PER_STEP = 2;

export function stripTags(value: unknown): string {
  // The data in a stored group is no markup, whatever it looks like.
  const html = isMarkup(value) ? value.html : expectText('stripTags', value);
  if (!html.includes('<') && !html.includes('&')) return html;
  spend(html.length / CHARACTERS_PER_STEP);
  const shown = new ShownText(html);
  const tokenizer = new Tokenizer({}, shown);
  tokenizer.write(html);
  tokenizer.end();
  return shown.text;
}
