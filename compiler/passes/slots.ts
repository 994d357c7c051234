import { ELEMENT_TEXT, type Place, RAW } from '../html/place.js';
import { bind, constant, isCallOf, sequence, withNull } from '../ir/build.js';
import { areIndependent, type EffectFinder } from '../ir/effects.js';
import type { Binding, Capture, If, Let, Node, Variable } from '../ir/ir.js';
import { childrenOf, forEachNode, mapChildren } from '../ir/walk.js';

/** How many nodes a stream may grow by, through copies of slots in branches. */
const GROWTH = 50_000;

/** Whether writing what a capture holds gives the same as running its body there. */
export const fitsInPlace = ({ keeps, asData }: Capture, place: Place): boolean =>
  keeps === 'markup' ? place === ELEMENT_TEXT && !asData : keeps === 'text' && place === RAW;

/** A macro's markup argument, and how often its variable is read. */
interface Slot {
  readonly variable: Variable;
  readonly capture: Capture;
  readonly uses: number;
}

const isUse = (node: Node, variable: Variable): boolean => node.kind === 'local' && node.variable === variable;

function count(roots: readonly Node[], matches: (node: Node) => boolean): number {
  let found = 0;
  for (const root of roots) forEachNode(root, (node) => matches(node) && found++);
  return found;
}

const usesIn = (roots: readonly Node[], variable: Variable): number => count(roots, (node) => isUse(node, variable));

function surelyWrites(node: Node): boolean {
  if (node.kind === 'text') return node.text !== '';
  return node.kind === 'let' ? surelyWrites(node.body) : node.kind === 'sequence' && node.items.some(surelyWrites);
}

/** A layout's `\if side {…}` need not wait for a slot that has text of its own. */
function withoutTests(node: Node, variable: Variable): Node {
  const isTest = isCallOf(node, 'isTruthy') || isCallOf(node, 'isTrue') || isCallOf(node, 'nonEmpty');
  if (isTest && isUse(withNull(childrenOf(node)[0]), variable)) return constant(true, node.span);
  return mapChildren(node, (child) => withoutTests(child, variable));
}

/** Moves a macro's markup argument to where the macro writes it, which is how a layout streams. */
export class SlotMover {
  #growth = 0;

  constructor(
    private readonly effects: EffectFinder,
    /** A slot that is held costs a stream its early chunks and its level memory, so longer code is worth it there. */
    private readonly isStream: boolean,
  ) {}

  moveAll(node: Let): Node {
    let { body } = node;
    const kept: Binding[] = [];
    for (const binding of node.bindings.toReversed()) {
      const moved = this.#move(binding, kept, body);
      if (moved) body = moved;
      else kept.push(binding);
    }
    return kept.length === node.bindings.length ? node : bind(kept.reverse(), body, node.span);
  }

  #move({ variable, value: capture }: Binding, later: readonly Binding[], scope: Node): Node | undefined {
    if (capture.kind !== 'capture' || variable.isMutable) return undefined;
    const body = this.isStream && surelyWrites(capture.body) ? withoutTests(scope, variable) : scope;
    const passed = later.map((binding) => binding.value);
    const uses = usesIn([...passed, body], variable);
    if (uses === 0 || (uses > 1 && !this.isStream)) return undefined;
    const moved = this.#replace(body, { variable, capture, uses }, passed);
    return moved && areIndependent(this.effects.of([capture]), this.effects.of(passed)) ? moved : undefined;
  }

  /** Looks only where `node` runs exactly once. `passed` gathers what runs before the write. */
  #replace(node: Node, slot: Slot, passed: Node[]): Node | undefined {
    const { variable, capture, uses } = slot;
    if (
      node.kind === 'write' &&
      uses === 1 &&
      isUse(withNull(node.value), variable) &&
      fitsInPlace(capture, node.place)
    )
      return capture.body;
    if (node.kind === 'let') return this.#replaceInLet(node, slot, passed);
    if (node.kind === 'sequence') {
      for (const [index, item] of node.items.entries()) {
        const replaced = this.#replace(item, slot, passed);
        if (replaced) return sequence(node.items.with(index, replaced), node.span);
      }
      return undefined;
    }
    const copied = node.kind === 'if' && this.isStream ? this.#copyIntoArms(node, slot, passed) : undefined;
    if (!copied) passed.push(node);
    return copied;
  }

  #replaceInLet(node: Let, slot: Slot, passed: Node[]): Node | undefined {
    const alias = slot.uses === 1 ? node.bindings.find(({ value }) => isUse(value, slot.variable)) : undefined;
    const others = node.bindings.filter((binding) => binding !== alias);
    for (const { value } of others) passed.push(value);
    const body = alias
      ? this.#move({ variable: alias.variable, value: slot.capture }, others, node.body)
      : this.#replace(node.body, slot, passed);
    if (alias && !body) passed.push(node.body);
    return body && bind(others, body, node.span);
  }

  /** An arm that does not write the slot still runs it, so that its failures and assignments are those of a string. */
  #copyIntoArms(node: If, { variable, capture, uses }: Slot, passed: Node[]): Node | undefined {
    const arms = [...node.branches.map(({ body }) => body), node.otherwise];
    if (usesIn(arms, variable) !== uses) return undefined;
    this.#growth += node.branches.length * count([capture], () => true);
    if (this.#growth > GROWTH) return undefined;
    const binding = { variable, value: capture };
    const moved = arms.map((arm) => this.#move(binding, [], arm));
    if (!moved.some(Boolean)) return undefined;
    const armAt = (index: number): Node => moved[index] ?? bind([binding], arms[index], node.span);
    passed.push(...node.branches.map(({ test }) => test));
    return {
      ...node,
      branches: node.branches.map(({ test }, index) => ({ test, body: armAt(index) })),
      otherwise: armAt(node.branches.length),
    };
  }
}
