import { isPiecewise } from '../html/place.js';
import { bind, choice, constant, helper, isCallOf, local, nil, nilForNull, operation, sequence } from '../ir/build.js';
import { EffectFinder } from '../ir/effects.js';
import type { Call, Lambda, Node, Routine, Variable, Write } from '../ir/ir.js';
import { mapChildren, rewrite, someNode } from '../ir/walk.js';
import { fitsInPlace, SlotMover } from './slots.js';

const isJoin = (node: Node): node is Call => isCallOf(node, 'join') || isCallOf(node, 'joinPresent');

/** Writes values as they are made, instead of first building the text or sequence that holds them. */
class InPlaceWriter {
  constructor(
    private readonly effects: EffectFinder,
    private readonly slots: SlotMover,
  ) {}

  visit = (original: Node): Node => {
    const node = mapChildren(original, this.visit);
    if (node.kind === 'write') return this.#write(node);
    return node.kind === 'let' ? this.slots.moveAll(node) : node;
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
}

const mayBeWrittenInPlace = (node: Node): boolean => node.kind === 'capture' || isJoin(node);

export function writeInPlace(main: Routine, isStream: boolean): Routine {
  const effects = new EffectFinder(main);
  const { visit } = new InPlaceWriter(effects, new SlotMover(effects, isStream));
  return rewrite(main, (body) => (someNode(body, mayBeWrittenInPlace) ? visit(body) : body));
}
