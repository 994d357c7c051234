import { exemptKinds } from './conditions.js';
import { ANY, type Kinds, NOTHING } from './kinds.js';
import type { Condition, Position, Region, Slot, Use } from './slot.js';

/** What a place in the data may hold, once all its uses are known. */
export interface Shape {
  readonly kinds: Kinds;
  readonly fields: ReadonlyMap<string, Shape>;
  readonly elements: ReadonlyMap<Position | 'each', Shape>;
  readonly isSpread: boolean;
  /** A recursion goes on here, so its parts are not known. */
  readonly isCut: boolean;
  readonly holdsCut: boolean;
}

/** What the uses in one region have in common. */
interface Agreement {
  kinds: Kinds;
  isUsed: boolean;
}

/** The uses of one slot, by the innermost region whose condition is not implied for it. */
class Agreements {
  readonly byRegion = new Map<Region, Agreement>();
  readonly #subregions = new Map<Region, Map<Condition, Region>>();

  constructor(readonly slot: Slot) {
    for (const use of slot.uses) this.#add(use);
  }

  #add(use: Use): void {
    let { region, kinds } = use;
    while (region.parent) {
      const exempt = exemptKinds(region.condition, this.slot);
      if (exempt === undefined) break;
      kinds |= exempt;
      region = region.parent;
    }
    for (const condition of use.conditions) {
      const exempt = exemptKinds(condition, this.slot);
      if (exempt === undefined) region = this.#subregion(region, condition);
      else kinds |= exempt;
    }
    const { kinds: agreed = ANY, isUsed = false } = this.byRegion.get(region) ?? {};
    this.byRegion.set(region, { kinds: agreed & kinds, isUsed: isUsed || !use.onlyNarrows });
  }

  #subregion(parent: Region, condition: Condition): Region {
    const known = this.#subregions.get(parent) ?? new Map<Condition, Region>();
    const region = known.get(condition) ?? { parent, condition };
    this.#subregions.set(parent, known.set(condition, region));
    return region;
  }

  isInsideUse({ parent }: Region): boolean {
    for (let outer = parent; outer; outer = outer.parent) if (this.byRegion.get(outer)?.isUsed) return true;
    return false;
  }
}

/** Uses that always run must all be met. If there are none, a value must suit one of the others, or be left out. */
function allowedKinds(slot: Slot, isLost: boolean): Kinds {
  const agreements = new Agreements(slot);
  let always = ANY;
  let sometimes: Kinds | undefined;
  for (const [region, { kinds, isUsed }] of agreements.byRegion) {
    if (!region.parent && isUsed) return kinds;
    if (!region.parent) always = kinds;
    else if (isUsed && !isLost && !agreements.isInsideUse(region)) sometimes = (sometimes ?? 0) | kinds;
  }
  return always & ((sometimes ?? ANY) | NOTHING | slot.tolerated);
}

/** `found` hears of the shape of each slot on the way. */
export function shapeOf(slot: Slot, found?: Map<Slot, Shape>, isWithinLost = false): Shape {
  const isLost = isWithinLost || slot.isLost;
  const shapesOf = <Key>(slots: Map<Key, Slot>): Map<Key, Shape> =>
    new Map([...slots].map(([key, part]) => [key, shapeOf(part, found, isLost)]));
  const fields = shapesOf(slot.fields);
  const elements = shapesOf(slot.elements);
  const parts = [...fields.values(), ...elements.values()];
  const isCut = slot.isCut && parts.length === 0;
  const holdsCut = isCut || parts.some((part) => part.holdsCut);
  const shape = { kinds: allowedKinds(slot, isLost), fields, elements, isSpread: slot.isSpread, isCut, holdsCut };
  found?.set(slot, shape);
  return shape;
}

function repeatsParts<Key>(inner: ReadonlyMap<Key, Shape>, outer: ReadonlyMap<Key, Shape>): boolean {
  if (inner.size !== outer.size) return false;
  return [...inner].every(([key, part]) => {
    const other = outer.get(key);
    if (!other || part.isCut) return other !== undefined;
    const isAlike = part.kinds === other.kinds && part.isSpread === other.isSpread;
    return isAlike && repeatsParts(part.fields, other.fields) && repeatsParts(part.elements, other.elements);
  });
}

/** Whether a recursion gave `inner` the fields of `outer`, as far as it was followed. */
export const repeatsFields = (inner: Shape, outer: Shape): boolean =>
  [...inner.fields.values()].some((field) => field.holdsCut) && repeatsParts(inner.fields, outer.fields);
