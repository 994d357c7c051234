// `markdown` with `gfm:` or `ids:`. It is a subpath of its own, so that other templates load none of this.
import Slugger from 'github-slugger';
import { Lexer, Renderer, type Tokens } from 'marked';
import { isOn } from '../content/options.js';
import { stripTags } from '../content/strip-tags.js';
import type { Markup } from '../html/markup.js';
import { current } from '../render.js';
import { Converter, convertWith } from './convert.js';
import { payForBareLinks } from './cost.js';
import { Footnotes } from './footnotes.js';

const ALERT = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

/** Gives headings their ids, if it has a slugger. */
class AnchoringConverter extends Converter {
  slugger: Slugger | undefined;

  override heading(token: Tokens.Heading): string {
    const html = super.heading(token);
    const id = this.slugger?.slug(stripTags(html).trim());
    // A slug holds only letters, marks, digits, dashes and underscores.
    return id ? `<h${token.depth} id="${id}"${html.slice('<h1'.length)}` : html;
  }
}

class GitHubConverter extends AnchoringConverter {
  protected override newLexer(): Lexer {
    return new Lexer(this.options);
  }

  override convert(source: string): string {
    if (current.budget) payForBareLinks(source);
    if (!source.includes('[^')) return super.convert(source);
    const footnotes = new Footnotes();
    this.options.extensions = footnotes.extensions();
    return super.convert(source) + footnotes.section(this.parser);
  }

  override checkbox(token: Tokens.Checkbox): string {
    return Renderer.prototype.checkbox.call(this, token);
  }

  /** An alert has GitHub's classes, and leaves the icon to the style sheet. */
  override blockquote(token: Tokens.Blockquote): string {
    const [first] = token.tokens;
    const kind = first?.type === 'paragraph' && ALERT.exec(first.text)?.[1].toLowerCase();
    if (!kind) return super.blockquote(token);
    const body = this.parser.parse(token.tokens);
    // The marker is still there unless a definition has made a link of it.
    const marker = /^<p>\[!\w+\][ \t]*(?:(<\/p>\n)|\n|<br>)/.exec(body);
    if (!marker) return `<blockquote>\n${body}</blockquote>\n`;
    const title = `<p class="markdown-alert-title">${kind[0].toUpperCase()}${kind.slice(1)}</p>`;
    const content = (marker[1] ? '' : '<p>') + body.slice(marker[0].length);
    return `<div class="markdown-alert markdown-alert-${kind}">\n${title}\n${content}</div>\n`;
  }
}

export function gfmMarkdown(value: unknown, html?: unknown, gfm?: unknown, ids?: unknown): Markup {
  const Chosen = isOn('markdown', 'gfm', gfm) ? GitHubConverter : AnchoringConverter;
  const slugger = isOn('markdown', 'ids', ids) ? new Slugger() : undefined;
  return convertWith(
    (source, allowsHtml) => Object.assign(new Chosen(allowsHtml), { slugger }).convert(source),
    value,
    html,
  );
}
