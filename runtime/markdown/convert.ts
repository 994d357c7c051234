import { Lexer, type MarkedOptions, Parser, Renderer, Tokenizer, type Tokens } from 'marked';
import { paidResult } from '../commands/paid.js';
import { isOn } from '../content/options.js';
import { fail } from '../error.js';
import { isTrusted } from '../html/is-markup.js';
import type { LinkKind, Markup } from '../html/markup.js';
import { fitFor } from '../html/trust.js';
import { INVALID_URL } from '../html/url.js';
import { checkLength } from '../limits.js';
import { current } from '../render.js';
import { display } from '../values/display.js';
import { payForWorstCase } from './cost.js';

/** One line that starts with a letter can be no other block, which spares a short comment the search for them. */
const ONE_PARAGRAPH = /^\p{L}.*$/u;

/** Finds no HTML at all, so tags are ordinary text, and marked never enters the raw state in which it stops escaping. */
class TextOnlyTokenizer extends Tokenizer {
  override html(): undefined {}
  override tag(): undefined {}
}

/** Writes one text as CommonMark with GitHub's tables. Raw HTML and any link pass only if `allowsHtml`. */
export class Converter extends Renderer {
  constructor(private readonly allowsHtml: boolean) {
    // Options of our own, since the host may have changed marked's defaults.
    super({ gfm: true, tokenizer: allowsHtml ? new Tokenizer() : new TextOnlyTokenizer() });
    this.options.renderer = this;
  }

  protected newLexer(): Lexer {
    const lexer = new Lexer(this.options);
    lexer.tokenizer.rules.inline = Lexer.rules.inline.normal;
    return lexer;
  }

  convert(source: string): string {
    const lexer = this.newLexer();
    const parser = new Parser(this.options as MarkedOptions);
    if (ONE_PARAGRAPH.test(source)) return `<p>${parser.parseInline(lexer.inlineTokens(source))}</p>\n`;
    return parser.parse(lexer.lex(source));
  }

  /** Task lists come with GitHub's tables, but are no part of CommonMark. */
  override checkbox({ raw }: Tokens.Checkbox): string {
    return raw;
  }

  /** marked leaves the entities of an address for the browser to read, so it is checked as text that is already escaped. */
  #checked<Token extends { href: string }>(token: Token, kind: LinkKind): Token {
    const isRefused = !this.allowsHtml && fitFor('escaped', token.href).inLink(kind) === INVALID_URL;
    return isRefused ? { ...token, href: INVALID_URL } : token;
  }

  // One definition's address and title are copied for each link that refers to it.
  override link(token: Tokens.Link): string {
    return paidResult(super.link(this.#checked(token, 'link')));
  }

  override image(token: Tokens.Image): string {
    return paidResult(super.image(this.#checked(token, 'source')));
  }
}

/** The `markdown` command, around the converter that its options ask for. */
export function convertWith(
  convert: (source: string, allowsHtml: boolean) => string,
  value: unknown,
  html: unknown,
): Markup {
  const allowsHtml = isOn('markdown', 'html', html) || isTrusted(value);
  // marked would take a byte-order mark for text, and so miss a heading on the first line.
  const source = display(value).replace(/^\ufeff/, '');
  if (current.budget) payForWorstCase(source);
  // An error, not another output: folding also runs under a budget, and leaves to the render what fails.
  if (current.budget && allowsHtml && !isTrusted(value))
    fail('bad-value', 'an untrusted template cannot use html: true');

  const output = convert(source, allowsHtml);
  checkLength(output.length);
  let end = output.length;
  while (output[end - 1] === '\n') end--;
  return fitFor('markdown', output.slice(0, end));
}
