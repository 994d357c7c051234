import type { BackslashError } from '../../runtime/error.js';
import type { LinkKind } from '../../runtime/html/markup.js';
import type { NameRule } from '../../runtime/html/names.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { asName, land } from '../html/landing.js';
import { advance } from '../html/machine.js';
import { OutputSearch } from '../html/output-search.js';
import { place, samePlace } from '../html/place.js';
import { describeState, isElementText, keyOf, type State, TEXT } from '../html/state.js';
import { afterUrlValue } from '../html/url.js';
import { itemsOf, sequence } from '../ir/build.js';
import type { Capture, If, Invoke, Loop, Node, Routine, Text, Write } from '../ir/ir.js';
import { calleesFirst, callGraph, mapChildren } from '../ir/walk.js';

/** Every state that the output may be in. They need to agree only where a value is written. */
type States = readonly State[];

/** Made only if it is reported: a stored group may yet turn out to be data, where anything may land. */
type Fault = () => BackslashError;

interface Placed {
  readonly routine: Routine;
  ends?: States;
  fault?: Fault;
  isRecursive?: boolean;
}

const MAX_STATES = 48;
const MAX_VISITS = 8_000_000;
const MANY_ROUTINES = 100;
const OFF: States = [{ at: 'off' }];

const union = (states: States): States =>
  states.length < 2 ? states : [...new Map(states.map((state) => [keyOf(state), state])).values()];

const written = ({ source, start, end }: Span): string => source.text.slice(start, Math.min(end, start + 40));

const disagreement = (span: Span, a: State, b: State): Fault => {
  const [first, second] = [describeState(a), describeState(b)];
  const places = first === second ? `two different parts of ${first}` : `${first} or in ${second}`;
  return () => errorAt('places-disagree', span, `by the branch or round of a loop before it, this may be in ${places}`);
};

/** Reads the author's text as HTML, and gives each written value the escaper of its place. */
class Placer {
  #states: States = [TEXT];
  #fault: Fault | undefined;
  #visits = 0;
  #isStale = false;
  #placed = new Map<Routine, Map<string, Placed>>();
  #captures = new Map<Capture, Node>();
  /** Where recursive routines were found to end, beside where they start. */
  readonly #recursiveEnds = new Map<Routine, Map<string, States>>();
  readonly #values = new OutputSearch((node) => node.kind === 'write');
  readonly #quotes = new Map(
    ['"', "'"].map((quote) => [quote, new OutputSearch((node) => node.kind === 'text' && node.text.includes(quote))]),
  );

  constructor(private readonly isXml: boolean) {}

  run(main: Routine): Routine {
    const { routines } = calleesFirst(main, callGraph(main));
    for (;;) {
      // Most calls are in element text. Placing those from the leaves up keeps a long chain of them off the stack.
      if (routines.length > MANY_ROUTINES) for (const routine of routines.slice(0, -1)) this.#copyFor(routine, [TEXT]);
      const { node, fault } = this.#from([TEXT], main.body);
      if (!this.#isStale) {
        if (fault) throw fault();
        return { ...main, body: node };
      }
      this.#isStale = false;
      this.#placed = new Map();
      this.#captures = new Map();
    }
  }

  /** Places `body` as if it began in `states`, leaving the current states as they are. */
  #from(states: States, body: Node): { node: Node; ends: States; fault: Fault | undefined } {
    const outer = [this.#states, this.#fault] as const;
    [this.#states, this.#fault] = [states, undefined];
    const result = { node: this.#body(body), ends: this.#states, fault: this.#fault };
    [this.#states, this.#fault] = outer;
    return result;
  }

  #setStates(states: States, span: Span): void {
    this.#states = union(states);
    if (this.#states.length > MAX_STATES) throw disagreement(span, states[0], states[states.length - 1])();
  }

  #visit = (node: Node): Node => {
    if (++this.#visits > MAX_VISITS)
      throw errorAt('template-too-large', node.span, 'the HTML can take too many forms to follow');
    switch (node.kind) {
      case 'text':
        this.#setStates(
          this.#states.map((state) => advance(state, node.text, this.isXml)),
          node.span,
        );
        return this.#states[0].at === 'data' ? { ...node, asData: true } : node;
      case 'write':
        return this.#write(node);
      case 'sequence':
        return this.#body(node);
      case 'if':
        return this.#if(node);
      case 'let': {
        const bindings = node.bindings.map(({ variable, value }) => ({ variable, value: this.#visit(value) }));
        return { ...node, bindings, body: this.#body(node.body) };
      }
      case 'loop':
        return this.#loop(node);
      case 'invoke':
        return this.#invoke(node);
      case 'capture':
        return this.#capture(node);
      default:
        return mapChildren(node, this.#visit);
    }
  };

  /** Statements in a row. Names and URLs can span several, so they are taken together. */
  #body(body: Node): Node {
    const pending = itemsOf(body).toReversed();
    const done: Node[] = [];
    for (let node = pending.pop(); node; node = pending.pop()) {
      const [first] = this.#states;
      if (node.kind === 'write' && this.#states.every(asName)) done.push(this.#name(node, pending));
      else if (node.kind !== 'text' && first.url && this.#values.finds(node)) this.#url(node, pending, done);
      else if (node.kind === 'write' && first.at === 'cdata') done.push(this.#visit(node), ...splitCdata(pending));
      else done.push(this.#visit(node));
    }
    return sequence(done, body.span);
  }

  #write(node: Write): Node {
    const value = this.#visit(node.value);
    const states = this.#states;
    const landings = states.map(land);
    const [first] = landings;
    const odd = landings.findIndex((other) =>
      'place' in first ? !('place' in other && samePlace(first.place, other.place)) : 'place' in other,
    );
    if (odd >= 0) this.#fault ??= disagreement(node.span, states[0], states[odd]);
    if (!('place' in first)) {
      const message = `a value cannot be kept from becoming code in ${first.where}`;
      this.#fault ??= () => errorAt('unsafe-place', node.span, message, first.hint(written(node.span)));
      return node;
    }
    this.#setStates(
      landings.map((landing, index) => ('after' in landing ? landing.after : states[index])),
      node.span,
    );
    const write: Write = { kind: 'write', value, place: first.place, span: node.span };
    // A negative number right after a minus would make a decrement.
    const needsSpace = states.some(({ script }) => script?.mode === 'code' && script.endsInMinus);
    return needsSpace ? sequence([{ kind: 'text', text: ' ', span: node.span }, write], node.span) : write;
  }

  /** The values and text that make one name are checked as a whole. */
  #name(first: Write, pending: Node[]): Node {
    const { span } = first;
    const states = this.#states.map((state) => asName(state) ?? state);
    const isTag = states[0].at === 'tag-name';
    const odd = states.find((state) => state.at !== states[0].at);
    if (odd) this.#fault ??= disagreement(span, states[0], odd);
    const parts: Node[] = [first];
    let suffix: Text | undefined;
    for (let next = pending.at(-1); next?.kind === 'write' || next?.kind === 'text'; next = pending.at(-1)) {
      if (next.kind === 'text') {
        suffix = takeText(pending, next.text.search(/[\t\n\f\r />=]|$/));
        if (!suffix) break;
      } else parts.push(...(suffix ? [suffix] : []), pending.pop() as Node);
      if (next.kind === 'write') suffix = undefined;
      else if (pending.at(-1)?.kind !== 'write') break;
    }
    const next = pending.at(-1);
    const isRequired = isTag || (next?.kind === 'text' && /^\s*=/.test(next.text));
    const before = [
      ...new Set(states.map((state) => (isTag ? state.element?.replace('/', '') : state.attribute) ?? '')),
    ];
    const rule: NameRule = { isTag, before, after: suffix?.text ?? '', isRequired, isXml: this.isXml };
    const value = this.#visit(
      parts.length > 1 ? { kind: 'capture', body: sequence(parts, span), keeps: 'text', span } : first.value,
    );
    const dynamicName = isRequired ? 'required' : 'optional';
    this.#setStates(
      states.map((state) => ({ ...state, [isTag ? 'element' : 'attribute']: 'x-', dynamicName })),
      span,
    );
    return sequence([{ kind: 'write', value, place: place('inName', rule), span }, ...(suffix ? [suffix] : [])], span);
  }

  /** Takes the rest of a URL attribute as one value, so that the scheme and the `?` are found wherever they are. */
  #url(first: Node, pending: Node[], done: Node[]): void {
    const [state] = this.#states;
    const { quote = '', url } = state;
    const closing = this.#quotes.get(quote);
    const isSettled = url?.part === 'query' || url?.part === 'after-value';
    const agree = this.#states.every(
      (other) => other.url?.part === url?.part && other.quote === quote && other.attributeKind === state.attributeKind,
    );
    if (!url || !closing || isSettled || !agree || closing.finds(first)) {
      done.push(this.#visit(first));
      return;
    }
    const region = [...takeSchemeStart(done, url.scheme), first];
    for (let next = pending.at(-1); next && !closing.finds(next); next = pending.at(-1))
      region.push(pending.pop() as Node);
    const next = pending.at(-1);
    const last = next?.kind === 'text' && takeText(pending, next.text.indexOf(quote));
    if (last) region.push(last);
    if (url.part === 'path' && isSimplePath(region, this.#values)) {
      for (const node of region) done.push(this.#visit(node));
      return;
    }
    if (
      this.#states.some((other) => other.url?.scheme.trim() && (region[0] === first || other.url.scheme !== url.scheme))
    ) {
      this.#fault ??= () =>
        errorAt(
          'unsafe-place',
          first.span,
          'this URL begins in another branch or macro',
          'Keep the quotes and the whole URL together.',
        );
    }
    const kind = (url.part === 'path' ? 'path' : state.attributeKind) as LinkKind;
    const span = region.length === 1 ? first.span : region[region[0] === first ? 0 : 1].span;
    const isOneValue = region.length === 1 && first.kind === 'write' && kind !== 'sources';
    const value = this.#visit(
      isOneValue ? first.value : { kind: 'capture', body: sequence(region, span), keeps: 'link', span },
    );
    done.push({ kind: 'write', value, place: kind === 'link' ? place('inLink') : place('inLink', kind), span });
    const hasQuery = kind !== 'sources' && region.some((node) => node.kind === 'text' && /[?#]/.test(node.text));
    this.#setStates(
      this.#states.map((other) => ({ ...other, url: afterUrlValue(hasQuery ? { part: 'query', scheme: '' } : url) })),
      span,
    );
  }

  #if(node: If): Node {
    const start = this.#states;
    let ends: States = [];
    const arm = (body: Node): Node => {
      const placed = this.#body(body);
      ends = union([...ends, ...this.#states]);
      this.#states = start;
      return placed;
    };
    const branches = node.branches.map(({ test, body }) => ({ test: this.#visit(test), body: arm(body) }));
    const otherwise = arm(node.otherwise);
    this.#setStates(ends, node.span);
    return { ...node, branches, otherwise };
  }

  #loop(node: Loop): Node {
    const over = this.#visit(node.over);
    for (let starts = this.#states; ; starts = this.#states) {
      const body = this.#body(node.body);
      this.#setStates([...starts, ...this.#states], node.span);
      if (this.#states.length > starts.length) continue;
      // A `\break` skips the else part, or drops what it wrote.
      const otherwise = this.#body(node.otherwise);
      this.#setStates([...starts, ...this.#states], node.span);
      return { ...node, over, body, otherwise };
    }
  }

  #invoke(node: Invoke): Node {
    const args = node.args.map(this.#visit);
    const { routine, ends, fault } = this.#copyFor(node.routine, this.#states);
    this.#fault ??= fault;
    if (routine.role === 'writes' && ends) this.#setStates(ends, node.span);
    return { ...node, routine, args };
  }

  /** A routine is copied for each place that it is called in. Recursion is taken to end where it began, until it is seen not to. */
  #copyFor(routine: Routine, states: States): Placed {
    const starts = routine.role === 'writes' ? states : OFF;
    const key = starts.map(keyOf).sort().join();
    const copies = this.#placed.get(routine) ?? new Map<string, Placed>();
    const known = this.#recursiveEnds.get(routine) ?? new Map<string, States>();
    const assumed = known.get(key) ?? starts;
    let placed = copies.get(key);
    if (!placed) {
      placed = { routine: { ...routine } };
      this.#placed.set(routine, copies.set(key, placed));
      const { node: body, ends, fault } = this.#from(starts, routine.body);
      Object.assign(placed, { ends, fault });
      placed.routine.body = body;
      const all = union([...assumed, ...ends]);
      if (placed.isRecursive && all.length > assumed.length) {
        this.#recursiveEnds.set(routine, known.set(key, all));
        this.#isStale = true;
      }
    }
    placed.isRecursive ||= !placed.ends;
    return { ends: assumed, ...placed };
  }

  /** A stored group is markup if it ends in element text, and data otherwise. */
  #capture(node: Capture): Node {
    let placed = this.#captures.get(node);
    if (!placed) {
      let result = this.#from(node.keeps === 'markup' ? [TEXT] : OFF, node.body);
      if (node.keeps === 'markup' && !result.ends.every(isElementText))
        result = this.#from([{ at: 'data' }], node.body);
      if (result.fault) throw result.fault();
      placed = { ...node, body: result.node };
      this.#captures.set(node, placed);
    }
    return placed;
  }
}

/** Takes the first `length` characters of the text that is next, if there are any. */
function takeText(pending: Node[], length: number): Text | undefined {
  if (length <= 0) return undefined;
  const node = pending.pop() as Text;
  if (length < node.text.length) pending.push({ ...node, text: node.text.slice(length) });
  return { ...node, text: node.text.slice(0, length) };
}

/** Takes back what was written of a URL whose scheme is still open. */
function takeSchemeStart(done: Node[], scheme: string): Node[] {
  const last = done.at(-1);
  const start = last?.kind === 'text' && scheme ? last.text.search(/["'][^"']*$/) + 1 : 0;
  if (last?.kind !== 'text' || start === 0) return [];
  done[done.length - 1] = { ...last, text: last.text.slice(0, start) };
  return [{ ...last, text: last.text.slice(start) }];
}

/** Whether only one value comes before the author's own `?` or `#`, so that nothing needs finding while rendering. */
function isSimplePath([first, ...rest]: readonly Node[], values: OutputSearch): boolean {
  const next = rest.find((node) => (node.kind === 'text' ? /[?#]/.test(node.text) : values.finds(node)));
  return first.kind === 'write' && (!next || next.kind === 'text');
}

/** Keeps a value that ends in `]` from closing the section together with the text after it. */
function splitCdata(pending: readonly Node[]): Node[] {
  const next = pending.at(-1);
  return next?.kind === 'text' && /^\]?>/.test(next.text) ? [{ ...next, text: ']]><![CDATA[' }] : [];
}

export const placeValues = (main: Routine, isXml: boolean): Routine => new Placer(isXml).run(main);
