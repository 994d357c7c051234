// Most comments hold only paragraphs, short lists, quotes and a little emphasis. This writes those as marked does, several
// times faster, and gives undefined for a text with anything else in it.

/** Letters and digits at both ends, and nothing between them that could be markup or needs an entity. */
const WORDS = /[\p{L}\p{N}](?:[\p{L}\p{N} ,.:;?!/-]*[\p{L}\p{N}])?/u.source;
const EMPHASIS = new RegExp(`(?<![^ (])(\\*\\*?|__?)(${WORDS})\\1(?![^ ,.:;?!)])`, 'uy');
const LINK = new RegExp(`(?<!!)\\[(${WORDS})\\]\\(((?:https?:/)?/[\\w./#?=~-]*)\\)`, 'uy');
const CODE = /`([^`\s&<>"'\\[\]](?:[^`&<>"'\\[\]]*[^`\s&<>"'\\[\]])?)`(?!`)/y;
const INSIDE_WORD = /(?<=[a-z\d])_(?=[a-z\d])/iy;
/** Neither an entity nor a tag or address. */
const BARE = /&(?![#\w]+;)|<(?= )|[>"']/y;
const SPECIAL = /[*_`[\]&<>"'\\]/g;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function matchAt(pattern: RegExp, line: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(line);
}

/** The HTML of what starts with the special character at `index`, and how long that is in the source. */
function span(line: string, index: number): [html: string, length: number] | null {
  const first = line[index];
  if (first === '[') {
    const link = matchAt(LINK, line, index);
    return link && [`<a href="${link[2]}">${link[1]}</a>`, link[0].length];
  }
  if (first === '`') {
    const code = matchAt(CODE, line, index);
    return code && [`<code>${code[1]}</code>`, code[0].length];
  }
  if (first !== '*' && first !== '_') return matchAt(BARE, line, index) && [ENTITIES[first], 1];
  const emphasis = matchAt(EMPHASIS, line, index);
  if (!emphasis) return matchAt(INSIDE_WORD, line, index) && ['_', 1];
  const tag = emphasis[1].length > 1 ? 'strong' : 'em';
  return [`<${tag}>${emphasis[2]}</${tag}>`, emphasis[0].length];
}

function inline(line: string): string | undefined {
  let html = '';
  let from = 0;
  for (SPECIAL.lastIndex = 0; SPECIAL.test(line); SPECIAL.lastIndex = from) {
    const index = SPECIAL.lastIndex - 1;
    const found = span(line, index);
    if (!found) return undefined;
    html += line.slice(from, index) + found[0];
    from = index + found[1];
  }
  return html + line.slice(from);
}

/** What a block writes before its first line, between two, and after its last, by the marker of its lines. */
const BLOCKS: Record<string, readonly [string, string, string]> = {
  '': ['<p>', '\n', '</p>\n'],
  '> ': ['<blockquote>\n<p>', '\n', '</p>\n</blockquote>\n'],
  '- ': ['<ul>\n<li>', '</li>\n<li>', '</li>\n</ul>\n'],
  '* ': ['<ul>\n<li>', '</li>\n<li>', '</li>\n</ul>\n'],
};

/** After its marker, a line that starts so begins no other block. */
const LINE_START = /^(?:[>*-] )?[*_"]{0,2}\p{L}/u;
/** Any whitespace but line breaks and the spaces inside a line, and what else marked treats apart. */
const UNUSUAL = /[^\S \n]|[\0\x85]| $/m;

export function simpleMarkdown(text: string): string | undefined {
  const source = text.includes('\r') ? text.replaceAll('\r\n', '\n') : text;
  if (UNUSUAL.test(source)) return undefined;
  let html = '';
  /** That of the latest block. */
  let marker = '';
  let isOpen = false;
  for (const line of source.split('\n')) {
    if (!line) {
      if (isOpen) html += BLOCKS[marker][2];
      isOpen = false;
      continue;
    }
    if (!LINE_START.test(line)) return undefined;
    const own = line[1] === ' ' && '>*-'.includes(line[0]) ? line.slice(0, 2) : '';
    // Another marker nests or interrupts the block, and a list that goes on after an empty line is a loose one.
    if (isOpen ? own !== marker : own !== '' && own === marker) return undefined;
    const content = inline(line.slice(own.length));
    if (content === undefined) return undefined;
    html += BLOCKS[own][isOpen ? 1 : 0] + content;
    marker = own;
    isOpen = true;
  }
  return isOpen ? html + BLOCKS[marker][2] : html;
}
