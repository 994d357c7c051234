import { loopNames } from '../scope.js';
import type { Choice, Group, Loop, Syntax, Unit } from '../syntax/tree.js';
import { childrenOf } from '../syntax/walk.js';
import type { Context } from './context.js';
import type { Findings } from './findings.js';
import { Names } from './names.js';
import { checkNode, checkOutput, checkStatement } from './rules/index.js';
import { checkDroppedOutput, checkLoopElse } from './rules/loops.js';
import { BLOCK, type Gap, gapAfter, type Piece, pieceOf } from './rules/spaces.js';
import type { Dialect, Language, Spot, Tracker, Trail } from './trail.js';

/** A macro or file that is first called deeper than this is looked at on its own, to spare the stack. */
const MAX_DEPTH = 100;
/** Of the gaps and pieces that branches leave, so that each step takes constant time. */
const MAX_OPEN = 4;

/** The end of the output so far. */
interface End {
  readonly trail: Trail;
  readonly last?: Piece;
  /** These wait to see what is written next. */
  readonly gaps: readonly Gap[];
}

/** How a stretch of the template meets what is around it. */
interface Edges {
  readonly first: readonly Piece[];
  readonly last?: Piece;
  readonly gaps: readonly Gap[];
  readonly mayBeEmpty: boolean;
  readonly breaks: boolean;
}

const NO_GAPS: readonly Gap[] = [];
const UNSEEN: Edges = { first: [BLOCK], last: BLOCK, gaps: NO_GAPS, mayBeEmpty: false, breaks: true };

/** The text by which to follow a value. A line feed would end the string in which `\n` was meant as an escape. */
const standInFor = (piece: Piece): string => (typeof piece !== 'string' ? 'x' : piece === '\n' ? ' ' : piece);

const joined = (a: readonly Gap[], b: readonly Gap[]): readonly Gap[] =>
  b.length === 0 || a === b ? a : [...new Set([...a, ...b])].slice(0, MAX_OPEN);

/** Goes through a template in the order of its output, and through each macro and file once, where it is first called. */
export class Walk implements Context {
  readonly names = new Names();
  readonly language: Language;
  readonly dialect: Dialect;
  readonly #tracker: Tracker;
  readonly #edges = new Map<Unit, Edges>();
  readonly #postponed: Unit[] = [];
  #end: End;
  #breaks = 0;
  /** In a loop's body: whether this iteration has written more than whitespace. */
  #iteration: { hasWritten: boolean } | undefined;
  #depth = 0;

  constructor(
    readonly findings: Findings,
    tracker: Tracker,
  ) {
    this.#tracker = tracker;
    this.language = tracker.language;
    this.dialect = tracker.dialect;
    this.#end = { trail: tracker.begin(), gaps: NO_GAPS };
  }

  run(units: readonly Unit[]): void {
    const visit = (unit: Unit): void => this.#apart(() => this.#invoke(unit, []));
    units.forEach(visit);
    for (const unit of this.#postponed) visit(unit);
    this.names.finish();
  }

  spot(): Spot {
    return this.#tracker.spotOf(this.#end.trail);
  }

  spotAfter(spot: Spot, text: string): Spot {
    return this.#tracker.after(spot, { text });
  }

  /** For output that is not next to what came before. */
  #apart(run: () => void): void {
    const [end, iteration] = [this.#end, this.#iteration];
    this.#end = { trail: this.#tracker.begin(), gaps: NO_GAPS };
    this.#iteration = undefined;
    run();
    [this.#end, this.#iteration] = [end, iteration];
  }

  #put(piece: Piece, text: string, { source: { edition } }: Syntax): void {
    const { trail, gaps } = this.#end;
    for (const gap of gaps) gap(piece);
    this.#end = { trail: { before: trail, text, edition }, last: piece, gaps: NO_GAPS };
    if (this.#iteration && !this.#iteration.hasWritten) this.#iteration.hasWritten = /\S/.test(text);
  }

  #value(node: Syntax | undefined): void {
    if (!node || node.kind === 'literal') return;
    if (node.kind === 'group' || node.kind === 'choice' || node.kind === 'loop' || node.kind === 'invoke') {
      this.#apart(() => this.#write(node));
    } else this.#evaluate(node);
  }

  #evaluate(node: Syntax): void {
    checkNode(node, this);
    if (node.kind === 'variable') this.names.useOf(node.name).reads++;
    else if (node.kind === 'break') this.#breaks++;
    else if (node.kind === 'computed-include') {
      for (const { unit } of node.choices) this.#apart(() => this.#invoke(unit, []));
    }
    this.#depth++;
    for (const child of childrenOf(node)) this.#value(child);
    this.#depth--;
    if (node.kind === 'set') this.names.assign(node.name, node.value);
  }

  #write(node: Syntax): void {
    checkOutput(node, this);
    if (node.kind === 'text') {
      if (node.text) this.#put(node.text, node.text, node);
      return;
    }
    this.#depth++;
    if (node.kind === 'group') this.#group(node);
    else if (node.kind === 'choice') this.#choice(node);
    else if (node.kind === 'loop') this.#loop(node);
    else if (node.kind === 'invoke') {
      this.#evaluate(node);
      this.#invoke(node.unit, node.args);
    } else {
      this.#evaluate(node);
      if (this.#iteration?.hasWritten) checkDroppedOutput(node, this);
      // A parameter may hold blocks of markup, as a layout's body does.
      const given = node.kind === 'variable' && this.names.argumentFor(node.name);
      const piece = given && pieceOf(given) === BLOCK ? BLOCK : pieceOf(node);
      if (piece) this.#put(piece, standInFor(piece), node);
    }
    this.#depth--;
  }

  #group({ body }: Group): void {
    for (let index = 0; index < body.length; index++) {
      const statement = body[index];
      if (statement.kind !== 'text') checkStatement(statement, body[index - 1], body[index + 1], this);
      this.#write(statement);
      const { trail, last, gaps } = this.#end;
      const gap = last && gapAfter(statement, body[index + 1], last, () => this.#tracker.spotOf(trail), this);
      if (gap) this.#end = { trail, last, gaps: joined([gap], gaps) };
    }
  }

  /** Goes on from the end of the first branch: where the others end elsewhere, a value there is an error anyway. */
  #choice(node: Choice): void {
    checkNode(node, this);
    this.#value(node.subject);
    const start = this.#end;
    const hadWritten = this.#iteration?.hasWritten ?? false;
    let end: End | undefined;
    const run = (body: Syntax | undefined): void => {
      this.#end = start;
      if (body) this.#write(body);
      end = end ? { ...end, gaps: joined(end.gaps, this.#end.gaps) } : this.#end;
      // What a branch wrote counts only for a jump in the same branch.
      if (this.#iteration) this.#iteration.hasWritten = hadWritten;
    };
    for (const { test, body } of node.branches) {
      this.#value(test);
      run(body);
    }
    run(node.otherwise);
    this.#end = end ?? start;
  }

  #loop(node: Loop): void {
    const { name, over, body, otherwise } = node;
    checkNode(node, this);
    this.#value(over);
    if (over.kind === 'variable') this.names.useOf(over.name).isLoopedOver = true;
    const [breaks, iteration] = [this.#breaks, this.#iteration];
    const locals = loopNames(name).map((local) => [local] as const);
    this.#iteration = { hasWritten: false };
    const edges = this.names.within(locals, () => this.#measure(body));
    // The end of one iteration meets the start of the next.
    for (const gap of edges.gaps) for (const piece of edges.first) gap(piece);
    this.#iteration = undefined;
    if (!edges.breaks) checkLoopElse(node, this);
    if (otherwise) this.#write(otherwise);
    [this.#breaks, this.#iteration] = [breaks, iteration];
  }

  #measure(body: Syntax): Edges {
    const first: Piece[] = [];
    const probe: Gap = (piece) => void (first.length < MAX_OPEN && first.push(piece));
    const [before, breaks] = [this.#end, this.#breaks];
    this.#end = { ...before, gaps: [probe] };
    this.#write(body);
    const { trail, last, gaps } = this.#end;
    const edges: Edges = {
      first,
      last: trail === before.trail ? undefined : last,
      gaps: gaps.filter((gap) => gap !== probe),
      mayBeEmpty: gaps.includes(probe),
      breaks: this.#breaks > breaks,
    };
    this.#meet(before, edges, trail);
    return edges;
  }

  #meet(before: End, { first, last = before.last, gaps, mayBeEmpty }: Edges, trail: Trail): void {
    for (const gap of before.gaps) for (const piece of first) gap(piece);
    this.#end = { trail, last, gaps: mayBeEmpty ? joined(gaps, before.gaps) : gaps };
  }

  #invoke(unit: Unit, args: readonly Syntax[]): void {
    const known = this.#edges.get(unit) ?? (this.#depth > MAX_DEPTH ? UNSEEN : undefined);
    if (known) {
      if (!this.#edges.has(unit)) this.#postponed.push(unit);
      if (known.breaks) this.#breaks++;
      this.#meet(this.#end, known, this.#end.trail);
      return;
    }
    const iteration = this.#iteration;
    this.#edges.set(unit, UNSEEN);
    this.#iteration = undefined;
    const parameters = unit.parameters.map((name, index) => [name, args[index]] as const);
    // The reader makes up a wrapper's call, so no source stands round it.
    const body = unit.isWrapper && unit.body.body.length === 1 ? unit.body.body[0] : unit.body;
    // A macro's author does not think of the names of its callers, and a file's does.
    const edges = this.names.within(parameters, () => this.#measure(body), unit.kind === 'macro');
    this.#edges.set(unit, edges);
    this.#iteration = iteration;
  }
}
