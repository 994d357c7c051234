// Lines of structure leave no trace. The reader tells this class what each line holds, and it takes out what must go.
import type { Endings } from '../endings.js';
import { isJump, type Syntax, type Text, type Unit } from '../tree.js';
import { type Body, isBlank, LINE_BREAK, part, remove, type Slot, takeLastBreak } from './texts.js';

/** A condition or loop while it is read. */
export interface Chain {
  /** The indentation before it, if nothing else is. */
  readonly indentation: readonly Slot[] | undefined;
  readonly bodies: Body[];
  /** The bodies that have ended after text on the current line. */
  readonly unended: Body[];
  /** Those of earlier lines, whose break a later branch took. They get the break of the chain's last line. */
  readonly owed: Body[];
  hasLongBody: boolean;
}

interface Line {
  /** False for the first line of an argument that starts after its brace. */
  readonly isWhole: boolean;
  /** Its spaces and tabs, as long as they may still have to go. */
  blanks: Slot[];
  writes: boolean;
  /** It holds a brace of a body, or something that writes nothing. */
  isMarked: boolean;
  hasBrace: boolean;
  /** The one thing that it writes, if that decides over the line. */
  sole?: { readonly units: readonly Unit[] } | { readonly choice: Syntax; readonly chain: Chain };
  owed?: readonly Body[];
}

const newLine = (isWhole: boolean): Line => ({ isWhole, blanks: [], writes: false, isMarked: false, hasBrace: false });

/** The lines of one file, macro body or braced argument, with the conditions and loops in it. */
export class Lines {
  #line: Line;
  #breaks = 0;
  /** Nothing has been written since a line was left out. */
  #endsLine = false;
  /** The conditions that have taken their line into their branches. */
  #ownLines: Map<Syntax, Chain> | undefined;

  constructor(
    private readonly endings: Endings,
    startsLine: boolean,
  ) {
    this.#line = newLine(startsLine);
  }

  addText(body: Body, node: Text): void {
    const { text } = node;
    const first = LINE_BREAK.exec(text);
    if (!first) {
      this.#addRest(body, node);
      return;
    }
    const afterFirst = first.index + first[0].length;
    const afterLast = Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1;
    if (!isBlank(text.slice(0, first.index))) this.write();
    const from = this.#endLine(body, part(node, 0, afterFirst)) ? afterFirst : 0;
    const to = isBlank(text.slice(afterLast)) ? afterLast : text.length;
    this.#line = newLine(true);
    this.#breaks++;
    if (from < to) body.push(part(node, from, to));
    if (from < to) this.#endsLine = false;
    if (to > afterLast) this.write();
    else if (to < text.length) this.#addRest(body, part(node, to, text.length));
  }

  #addRest(body: Body, node: Text): void {
    body.push(node);
    if (!isBlank(node.text)) this.write();
    else if (!this.#line.writes || this.#line.sole) this.#line.blanks.push({ body, node });
  }

  /** Notes a statement other than text, a condition or a loop. */
  note(node: Syntax): void {
    if (isJump(node)) this.brace();
    else if (this.endings.writesNothing(node)) this.silence();
    else if (node.kind === 'invoke') this.#call([node.unit]);
    else if (node.kind === 'computed-include') this.#call(node.choices.map(({ unit }) => unit));
    else this.write();
  }

  #call(units: readonly Unit[]): void {
    const isFirst = !this.#line.writes && !this.#line.hasBrace;
    this.write();
    if (isFirst && units.length > 0) this.#line.sole = { units };
  }

  write(): void {
    this.#line.writes = true;
    this.#line.sole = undefined;
    this.#endsLine = false;
  }

  /** A comment or directive. */
  silence(): void {
    this.#line.isMarked = true;
  }

  brace(): void {
    this.#line.isMarked = true;
    this.#line.hasBrace = true;
    this.#line.sole = undefined;
  }

  beginChain(): Chain {
    const { isWhole, writes, hasBrace, blanks } = this.#line;
    const indentation = isWhole && !writes && !hasBrace ? [...blanks] : undefined;
    this.brace();
    return { indentation, bodies: [], unended: [], owed: [], hasLongBody: false };
  }

  /** Runs `read`, which fills one body of the chain. */
  inBody(chain: Chain, read: (body: Body) => void): Body {
    const body: Body = [];
    const breaks = this.#breaks;
    read(body);
    this.brace();
    chain.bodies.push(body);
    if (this.#breaks > breaks) {
      chain.hasLongBody = true;
      chain.owed.push(...chain.unended.splice(0));
    }
    if (this.#line.writes) chain.unended.push(body);
    return body;
  }

  /** The whitespace before the chain's next branch held a line break. */
  crossBreak(chain: Chain): void {
    if (!this.#line.writes) remove(this.#line.blanks);
    chain.owed.push(...chain.unended.splice(0));
    this.#line = newLine(true);
    this.#breaks++;
    this.brace();
  }

  endChain(chain: Chain, node: Syntax): void {
    if (node.kind !== 'choice') return;
    this.#line.owed = chain.owed;
    if (!chain.indentation || chain.hasLongBody || node.otherwise || !this.#line.writes) return;
    this.#line.sole = { choice: node, chain };
    this.#line.blanks = [];
  }

  /** Whether it has dealt with `lineBreak`, which is the blanks that end the line and its break. */
  #endLine(body: Body, lineBreak: Text | undefined): boolean {
    const { isWhole, blanks, writes, isMarked, sole, owed = [] } = this.#line;
    const breaks = lineBreak ? [lineBreak] : [];
    if (!writes && isMarked && (isWhole || lineBreak)) {
      remove(blanks);
      for (const branch of owed) branch.push(...breaks);
      this.#endsLine = true;
      return true;
    }
    if (!sole) return false;
    if ('chain' in sole) {
      const before = remove(sole.chain.indentation ?? []);
      const after = [...remove(blanks), ...breaks];
      for (const branch of sole.chain.bodies) {
        branch.unshift(...before);
        branch.push(...after);
      }
      this.#ownLines ??= new Map();
      this.#ownLines.set(sole.choice, sole.chain);
      return true;
    }
    body.push(...breaks);
    const line = [...blanks, ...breaks.map((node) => ({ body, node }))];
    let waiting = sole.units.length;
    let isNow = true;
    for (const unit of sole.units) {
      this.endings.whenKnown(unit, (ending) => {
        if (ending === 'text' || --waiting > 0) return;
        remove(line);
        this.#endsLine ||= isNow;
      });
    }
    isNow = false;
    return true;
  }

  /** At the end of `body`; with `trims`, without its last line break. Says whether it ends with a left-out line. */
  finish(body: Body, trims: boolean): boolean {
    const { isWhole, writes, isMarked, blanks } = this.#line;
    if (!isWhole || writes || isMarked) this.#endLine(body, undefined);
    else if (trims) {
      remove(blanks);
      if (!this.#endsLine) this.#dropLastBreak(body);
    }
    return this.#endsLine;
  }

  /** One-line conditions at the end take the break before them in place of their own, so that they still leave no line. */
  #dropLastBreak(body: Body): void {
    const first = body.findLastIndex((node) => !this.#ownLines?.has(node)) + 1;
    const conditions = body.splice(first);
    const lineBreak = takeLastBreak(body);
    for (const condition of lineBreak ? conditions : conditions.slice(-1)) {
      for (const branch of this.#ownLines?.get(condition)?.bodies ?? []) {
        takeLastBreak(branch);
        if (lineBreak) branch.unshift(lineBreak);
      }
    }
    for (const condition of conditions) body.push(condition);
  }
}
