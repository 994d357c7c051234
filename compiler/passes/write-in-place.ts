import { ELEMENT_TEXT, isPiecewise, type Place, RAW } from '../html/place.js';
import {
  bind,
  choice,
  constant,
  helper,
  isCallOf,
  local,
  nil,
  nilForNull,
  operation,
  sequence,
  withNull,
} from '../ir/build.js';
import { areIndependent, EffectFinder } from '../ir/effects.js';
import type { Binding, Call, Capture, Lambda, Let, Node, Routine, Variable, Write } from '../ir/ir.js';
import { forEachNode, mapChildren, rewrite, someNode } from '../ir/walk.js';

/** Whether writing what a capture holds gives the same as running its body there. */
const fitsInPlace = ({ keeps, asData }: Capture, place: Place): boolean =>
  keeps === 'markup' ? place === ELEMENT_TEXT && !asData : keeps === 'text' && place === RAW;

const isJoin = (node: Node): node is Call => isCallOf(node, 'join') || isCallOf(node, 'joinPresent');

/** Writes values as they are made, instead of first building the text or sequence that holds them. */
class InPlaceWriter {
  constructor(private readonly effects: EffectFinder) {}

  visit = (original: Node): Node => {
    const node = mapChildren(original, this.visit);
    if (node.kind === 'write') return this.#write(node);
    return node.kind === 'let' ? this.#let(node) : node;
  };

  #write(node: Write): Node {
    const { value, place } = node;
    const writing = (part: Node): Node => this.#write({ ...node, value: part });
    if (value.kind === 'capture' && fitsInPlace(value, place)) return value.body;
    if (value.kind === 'let') return { ...value, body: writing(value.body) };
    return isJoin(value) && isPiecewise(place) ? (this.#join(value, writing) ?? node) : node;
  }

  #isPure(node: Node): node is Lambda {
    const { changes, mayJump } = this.effects.of([node]);
    return node.kind === 'lambda' && changes.size === 0 && !mayJump;
  }

  /** `join`, with any `map` and `filter` before it, as one loop. */
  #join(join: Call, writing: (value: Node) => Node): Node | undefined {
    const { span } = join;
    const [separator] = join.args;
    if (separator.kind !== 'constant') return undefined;
    const isLikeJoin = (step: Call): boolean => Boolean(step.passesNil) === Boolean(join.passesNil);
    const steps: Call[] = [];
    let source = join.args[1];
    while (
      (isCallOf(source, 'map') || isCallOf(source, 'filter')) &&
      isLikeJoin(source) &&
      this.#isPure(source.args[0])
    ) {
      steps.unshift(source);
      source = source.args[1];
    }
    const [items, index] = [{ name: 'items' }, { name: 'i' }];
    const isFiltered = steps.some((step) => step.run.name === 'filter');
    const started: Variable = { name: 'started', isMutable: true };
    const isLater = isFiltered
      ? local(started, span)
      : operation('!', [operation('===', [local(index, span), constant(0, span)], span)], span);
    const start: Node[] = [choice(isLater, writing(separator), nil(span), span)];
    if (isFiltered) start.push({ kind: 'assign', variable: started, value: constant(true, span), span });

    const through = (element: Node, [step, ...rest]: readonly Call[]): Node => {
      if (!step) return sequence([...start, writing(join.run.name === 'join' ? element : nilForNull(element))], span);
      const { parameters, body } = step.args[0] as Lambda;
      const kept = (): Node =>
        choice(helper('isTrue', [body], body.span), through(local(parameters[0], span), rest), nil(span), span);
      return bind(
        [{ variable: parameters[0], value: element }],
        step.run.name === 'map' ? through(body, rest) : kept(),
        span,
      );
    };
    const first = steps[0] ?? join;
    const list = first.passesNil ? operation('??', [source, operation('array', [], span)], span) : source;
    const over = helper('expectList', [constant(first.command?.names[0], span), list], first.span);
    const body = through(operation('at', [local(items, span), local(index, span)], span), steps);
    const loop: Node = { kind: 'loop', items, index, over, body, otherwise: nil(span), span };
    return bind(isFiltered ? [{ variable: started, value: constant(false, span) }] : [], loop, span);
  }

  /** Moves a macro's markup argument to where the macro writes it, which is how a layout streams. */
  #let(node: Let): Node {
    let { body } = node;
    const kept: Binding[] = [];
    for (const binding of node.bindings.toReversed()) {
      const moved = this.#move(binding, kept, body);
      if (moved) body = moved;
      else kept.push(binding);
    }
    return kept.length === node.bindings.length ? node : bind(kept.reverse(), body, node.span);
  }

  #move({ variable, value }: Binding, later: readonly Binding[], body: Node): Node | undefined {
    if (value.kind !== 'capture' || variable.isMutable) return undefined;
    const passed = later.map((binding) => binding.value);
    let uses = 0;
    for (const root of [...passed, body]) {
      forEachNode(root, (node) => {
        if (node.kind === 'local' && node.variable === variable) uses++;
      });
    }
    if (uses !== 1) return undefined;
    const moved = this.#replace(body, variable, value, passed);
    return moved && areIndependent(this.effects.of([value]), this.effects.of(passed)) ? moved : undefined;
  }

  /** Looks only where `node` runs exactly once. `passed` gathers what runs before the write. */
  #replace(node: Node, variable: Variable, capture: Capture, passed: Node[]): Node | undefined {
    const isUse = (value: Node): boolean => value.kind === 'local' && value.variable === variable;
    if (node.kind === 'write' && isUse(withNull(node.value)) && fitsInPlace(capture, node.place)) return capture.body;
    if (node.kind === 'let') {
      const alias = node.bindings.find((binding) => isUse(binding.value));
      const others = node.bindings.filter((binding) => binding !== alias);
      for (const { value } of others) passed.push(value);
      const body = alias
        ? this.#move({ variable: alias.variable, value: capture }, others, node.body)
        : this.#replace(node.body, variable, capture, passed);
      if (alias && !body) passed.push(node.body);
      return body && bind(others, body, node.span);
    }
    if (node.kind !== 'sequence') {
      passed.push(node);
      return undefined;
    }
    for (const [index, item] of node.items.entries()) {
      const replaced = this.#replace(item, variable, capture, passed);
      if (replaced) return sequence(node.items.with(index, replaced), node.span);
    }
    return undefined;
  }
}

const mayBeWrittenInPlace = (node: Node): boolean => node.kind === 'capture' || isJoin(node);

export function writeInPlace(main: Routine): Routine {
  const { visit } = new InPlaceWriter(new EffectFinder(main));
  return rewrite(main, (body) => (someNode(body, mayBeWrittenInPlace) ? visit(body) : body));
}
