import { Lexer, Parser, Renderer, Tokenizer, type Tokens } from 'marked';
import { paidResult } from './commands/paid.js';
import { fail } from './error.js';
import { isTrusted } from './html/is-markup.js';
import type { LinkKind, Markup } from './html/markup.js';
import { fitFor } from './html/trust.js';
import { INVALID_URL } from './html/url.js';
import { CHARACTERS_PER_STEP, checkLength, spend } from './limits.js';
import { current } from './render.js';
import { display } from './values/display.js';
import { wrongType } from './values/expect.js';
import { isNil } from './values/kind.js';

/** Finds no HTML at all, so tags are ordinary text, and marked never enters the raw state in which it stops escaping. */
class TextOnlyTokenizer extends Tokenizer {
  override html(): undefined {}
  override tag(): undefined {}
}

class CommonMarkRenderer extends Renderer {
  /** Task lists come with GitHub's tables, but are no part of CommonMark. */
  override checkbox({ raw }: Tokens.Checkbox): string {
    return raw;
  }

  // One definition's address and title are copied for each link that refers to it.
  override link(token: Tokens.Link): string {
    return paidResult(super.link(token));
  }

  override image(token: Tokens.Image): string {
    return paidResult(super.image(token));
  }
}

/** marked leaves the entities of an address for the browser to read, so it is checked as text that is already escaped. */
const checked = (href: string, kind: LinkKind): string =>
  fitFor('escaped', href).inLink(kind) === INVALID_URL ? INVALID_URL : href;

class CheckingRenderer extends CommonMarkRenderer {
  override link(token: Tokens.Link): string {
    return super.link({ ...token, href: checked(token.href, 'link') });
  }

  override image(token: Tokens.Image): string {
    return super.image({ ...token, href: checked(token.href, 'source') });
  }
}

const MARK = /[\n\r!#&(*+<>[\\\]_`|~-]|\s\s/g;
const STEPS_PER_CELL = 16;

const countOf = (pattern: RegExp, text: string): number => text.length - text.replace(pattern, '').length;

/**
 * At worst marked reads a paragraph again for each of its marks, skims the whole text for each, and fills every row of
 * a table to the width of the widest.
 */
function payForWorstCase(source: string): void {
  spend(source.length);
  for (const paragraph of source.split(/\n\r?\n/)) {
    const lines = paragraph.split(/[\r\n]/);
    const columns = lines.reduce((most, line) => Math.max(most, countOf(/\|/g, line)), 0);
    const reads = countOf(MARK, paragraph) * (paragraph.length + source.length / CHARACTERS_PER_STEP);
    spend(reads / CHARACTERS_PER_STEP + columns * lines.length * STEPS_PER_CELL);
  }
}

/** CommonMark with GitHub's tables. Raw HTML and any link pass only from the author, or with `html`. */
export function markdown(value: unknown, html?: unknown): Markup {
  if (typeof html !== 'boolean' && !isNil(html)) wrongType('markdown', 'true or false for html:', html);
  // marked would take a byte-order mark for text, and so miss a heading on the first line.
  const source = display(value).replace(/^\ufeff/, '');
  if (current.budget) payForWorstCase(source);
  const allowsHtml = isTrusted(value) || html === true;
  // An error, not another output: folding also runs under a budget, and leaves to the render what fails.
  if (current.budget && allowsHtml && !isTrusted(value))
    fail('bad-value', 'an untrusted template cannot use html: true');

  // Options of our own, since the host may have changed marked's defaults.
  const tokenizer = allowsHtml ? new Tokenizer() : new TextOnlyTokenizer();
  const options = { gfm: true, tokenizer, renderer: allowsHtml ? new CommonMarkRenderer() : new CheckingRenderer() };
  const lexer = new Lexer(options);
  tokenizer.rules.inline = Lexer.rules.inline.normal;
  const output = Parser.parse(lexer.lex(source), options);
  checkLength(output.length);
  let end = output.length;
  while (output[end - 1] === '\n') end--;
  return fitFor('markdown', output.slice(0, end));
}
