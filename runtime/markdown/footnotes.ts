import type { Lexer, MarkedOptions, Parser, Token, Tokens } from 'marked';
import { paidResult } from '../commands/paid.js';

const REFERENCE = /^\[\^([^\s[\]]+)\]/;
const DEFINITION = /^ {0,3}\[\^([^\s[\]]+)\]:[ \t]*/;
/** A blank line, or a definition on the next line. */
const PARAGRAPH_END = /\n(?:[ \t]*\n|( {0,3}\[\^[^\s[\]]+\]:))/;
/** A note goes on while its lines are indented, or continue a paragraph and begin no other block. */
const NOTE_END = /\n(?:[ \t]*\n(?! {4}|\t|[ \t]*\n)| {0,3}(?:\[\^[^\s[\]]+\]:|#{1,6} |[-*+] |1[.)] |>|```|~~~))/;

interface Note {
  readonly tokens: Token[];
  /** From 1, in the order of first references; 0 until there is one. */
  number: number;
  references: number;
}

// An id holds only numbers, so no data reaches an attribute, and a colon, which no heading's id has.
const referenceId = ({ number }: Note, nth: number): string => `fnref:${number}${nth > 1 ? `:${nth}` : ''}`;

function backLinks(note: Note): string {
  let links = '';
  for (let nth = 1; nth <= note.references; nth++) {
    const label = `Back to reference ${note.number}${nth > 1 ? `-${nth}` : ''}`;
    const arrow = nth > 1 ? `↩<sup>${nth}</sup>` : '↩';
    links += paidResult(
      ` <a href="#${referenceId(note, nth)}" data-footnote-backref="" aria-label="${label}">${arrow}</a>`,
    );
  }
  return links;
}

/** The footnotes of one text. */
export class Footnotes {
  readonly #byLabel = new Map<string, Note>();
  readonly #referred: Note[] = [];

  /** What marked needs to read and write them. */
  extensions(): MarkedOptions['extensions'] {
    const notes = this;
    return {
      block: [
        function (source) {
          return notes.#readDefinition(source, this.lexer);
        },
      ],
      startBlock: [
        (source) => {
          const end = PARAGRAPH_END.exec(source);
          return end?.[1] ? end.index : undefined;
        },
      ],
      inline: [
        function (source) {
          return this.lexer.state.inLink ? undefined : notes.#readReference(source);
        },
      ],
      renderers: { note: () => '', noteReference: ({ note }) => this.#writeReference(note) },
      childTokens: {},
    };
  }

  #readDefinition(source: string, lexer: Lexer): Tokens.Generic | undefined {
    const start = DEFINITION.exec(source);
    if (!start) return undefined;
    const raw = source.slice(0, NOTE_END.exec(source)?.index);
    const note: Note = { tokens: [], number: 0, references: 0 };
    const label = start[1].toLowerCase();
    if (!this.#byLabel.has(label)) this.#byLabel.set(label, note);
    const { top } = lexer.state;
    lexer.state.top = true;
    lexer.blockTokens(raw.slice(start[0].length).replace(/\n(?: {4}|\t)/g, '\n'), note.tokens);
    lexer.state.top = top;
    return { type: 'note', raw };
  }

  /** marked reads all blocks first, so every definition is known by now. */
  #readReference(source: string): Tokens.Generic | undefined {
    const match = REFERENCE.exec(source);
    const note = match && this.#byLabel.get(match[1].toLowerCase());
    return note ? { type: 'noteReference', raw: match[0], note } : undefined;
  }

  #writeReference(note: Note): string {
    note.number ||= this.#referred.push(note);
    const id = referenceId(note, ++note.references);
    return paidResult(`<sup><a href="#fn:${note.number}" id="${id}" data-footnote-ref="">${note.number}</a></sup>`);
  }

  /** The notes that were referred to, for the end of the text. */
  section(parser: Parser): string {
    if (this.#referred.length === 0) return '';
    const bodies: string[] = [];
    // A note may refer to others, which makes the list longer and adds links back.
    for (const { tokens } of this.#referred) bodies.push(parser.parse(tokens));
    const items = this.#referred.map((note, index) => {
      const body = bodies[index];
      const end = body.endsWith('</p>\n') ? -'</p>\n'.length : body.length;
      return `<li id="fn:${note.number}">\n${body.slice(0, end)}${backLinks(note)}${body.slice(end)}</li>\n`;
    });
    return `<section class="footnotes" data-footnotes="" aria-label="Footnotes">\n<ol>\n${items.join('')}</ol>\n</section>\n`;
  }
}
