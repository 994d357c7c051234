import type { Compilation } from '../compilation.js';
import type { Edition } from '../diagnostics/source.js';
import { dataFormatOf, extensionOf, formatOf } from '../files/format.js';
import { readCode } from '../html/content.js';
import { advance } from '../html/machine.js';
import { SCRIPT_START } from '../html/script.js';
import { type State, TEXT } from '../html/state.js';
import { STYLE_START } from '../html/style.js';
import { chooseMode } from '../ir/mode.js';
import type { Tree } from '../syntax/tree.js';

/** What a template writes. `code` is a file of CSS, JavaScript or JSON. */
export type Language = 'html' | 'xml' | 'code' | 'plain';

/** Of a plain file: `source` is a program or settings, in which braces and escapes have a meaning. */
export type Dialect = 'prose' | 'yaml' | 'source';

/** Where the output has got to. */
export interface Spot {
  readonly state: State;
  /** In an attribute's value, its name in lower case. */
  readonly attribute?: string;
  readonly isPreformatted?: boolean;
  /** The same throughout one script, style, attribute or run of text, and in a file that is no markup. */
  readonly part: number;
}

/** The author's text along one path through a template. Most of it is never asked about, and so never followed. */
export interface Trail {
  readonly before?: Trail;
  readonly text: string;
  readonly edition?: Edition;
  spot?: Spot;
}

const ATTRIBUTE_NAME = /([^\s"'<>/=]+)\s*=\s*$/;
const LONGEST_NAME = 64;
const PROSE = /^(?:te?xt|md|markdown|rst|adoc|[ct]sv|log|eml|tex|ics|vcf)$/;

function languageOf(compilation: Compilation, tree: Tree): Language {
  const format = formatOf(compilation.files.main.name);
  if (format === 'braced') return 'code';
  if (format === 'plain' || (!format && !tree.holdsMarkup && compilation.options.escape !== 'html')) return 'plain';
  return chooseMode(compilation, tree).isXml ? 'xml' : 'html';
}

function dialectOf(name: string): Dialect {
  if (dataFormatOf(name) === 'yaml') return 'yaml';
  return formatOf(name) === 'plain' && !PROSE.test(extensionOf(name)) ? 'source' : 'prose';
}

/** Finds the spot at the end of a trail, with the machine that escaping uses. */
export class Tracker {
  readonly language: Language;
  readonly dialect: Dialect;
  readonly #start: State = TEXT;
  #parts = 0;

  constructor(compilation: Compilation, tree: Tree) {
    this.language = languageOf(compilation, tree);
    this.dialect = dialectOf(compilation.files.main.name);
    if (this.language !== 'code') return;
    const isStyle = /css|less/.test(extensionOf(compilation.files.main.name));
    this.#start = isStyle ? { at: 'content', style: STYLE_START } : { at: 'content', script: SCRIPT_START };
  }

  /** For the template, and for each argument, whose text is read on its own. */
  begin(): Trail {
    return { text: '', spot: { state: this.#start, part: this.#isMarkup ? ++this.#parts : 0 } };
  }

  get #isMarkup(): boolean {
    return this.language === 'html' || this.language === 'xml';
  }

  spotOf(trail: Trail): Spot {
    const unread: Trail[] = [];
    let known = trail;
    for (; !known.spot; known = known.before as Trail) unread.push(known);
    let { spot } = known;
    for (const next of unread.reverse()) {
      spot = this.after(spot, next);
      next.spot = spot;
    }
    return spot;
  }

  after(spot: Spot, { text, edition }: Trail): Spot {
    const before = spot.state;
    if (!this.#isMarkup) return this.language === 'plain' ? spot : { state: readCode(before, text, false), part: 0 };
    const state = advance(before, text, this.language === 'xml', edition);
    const ending = before.at === 'content' ? `</${before.element}` : (before.quote ?? '<');
    if (state.at === before.at && !(before.at === 'content' ? text.toLowerCase() : text).includes(ending)) {
      return state === before ? spot : { ...spot, state };
    }
    const quote = state.quote ? text.lastIndexOf(state.quote) : state.at === 'before-value' ? text.length : 0;
    const attribute = ATTRIBUTE_NAME.exec(text.slice(Math.max(0, quote - LONGEST_NAME), quote))?.[1].toLowerCase();
    const [opened, closed] = [text.lastIndexOf('<pre'), text.lastIndexOf('</pre')];
    const isPreformatted = opened === closed ? spot.isPreformatted : opened > closed;
    return { state, attribute, isPreformatted, part: ++this.#parts };
  }
}

/** For messages: "… in this style sheet". */
export function describePart({ state }: Spot, language: Language): string {
  if (language === 'code' || language === 'plain') return 'this file';
  if (state.at === 'content') return `this <${state.element}>`;
  return state.at === 'value' ? 'this attribute' : 'this element';
}
