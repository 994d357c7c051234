// Field names that commands are given, which may lead through several objects: `author.name`.
import { CHARACTERS_PER_STEP, spend } from '../limits.js';
import { remembered } from '../remembered.js';
import { countCodePoints } from './code-points.js';
import { firstOf } from './collections.js';
import { guardedFields, hasField, keyIn, readField } from './fields.js';
import { kindOf, shapeOf } from './kind.js';
import { hasOwn, isPlain } from './plain.js';
import { indexed, lengthOf } from './sequence.js';

/** What a path leads to where an object lacks one of its steps. */
export const ABSENT: unique symbol = /* @__PURE__ */ Symbol();

/** Each step, with the name that is left from that step on: a field that really has a dot wins. */
export type Path = readonly { readonly step: string; readonly rest: string }[];

/** The engine looks a text up far sooner once it has been the key of an object. */
const asKey = (name: string): string => Object.keys({ [name]: true })[0];

export const pathOf = /* @__PURE__ */ remembered((name): Path => {
  spend(name.length);
  let start = 0;
  return name.split('.').map((step) => {
    const rest = name.slice(start);
    start += step.length + 1;
    return { step: asKey(step), rest: asKey(rest) };
  });
});

/** A sequence has its `length` and its indices, and a text its `length`. */
export function hasPart(value: unknown, step: string): boolean {
  const kind = kindOf(value);
  return step === 'length' ? kind === 'sequence' || kind === 'text' : kind === 'sequence' && /^\d+$/.test(step);
}

/** Any other step fails as `\value.step` does. */
function partOf(value: unknown, step: string): unknown {
  if (!hasPart(value, step)) return shapeOf(value) === 'object' ? ABSENT : guardedFields(value)[step];
  if (kindOf(value) === 'text') {
    spend(`${value}`.length / CHARACTERS_PER_STEP);
    return countCodePoints(`${value}`);
  }
  if (step === 'length') return lengthOf(value);
  const items = indexed(firstOf(value, +step + 1));
  return +step < items.length ? items.at(+step) : ABSENT;
}

/** What `path` leads to from `start`: nil from a step that is nil or null, and `ABSENT` from one that is missing. */
export function follow(start: unknown, path: Path): unknown {
  let value = start;
  for (let i = 0; i < path.length; i++) {
    const { step, rest } = path[i];
    spend(rest.length / CHARACTERS_PER_STEP);
    if (isPlain(value)) {
      if (hasOwn.call(value, rest)) return value[rest];
      if (hasOwn.call(value, step)) {
        value = value[step];
        continue;
      }
    }
    const shape = shapeOf(value);
    if (shape === 'nil' || shape === 'null') return undefined;
    if (shape === 'object' && hasField(value as object, rest)) return readField(value as object, rest);
    const key = shape === 'object' ? keyIn(value as object, step) : undefined;
    value = key !== undefined && hasField(value as object, key) ? readField(value as object, key) : partOf(value, step);
    if (value === ABSENT) break;
  }
  return value;
}

let latestName: string | undefined;
let latestPath: Path;

/** The field of `element` that a dotted `name` picks, or nil. */
export function fieldAt(element: unknown, name: string): unknown {
  if (name !== latestName) {
    latestPath = pathOf(name);
    latestName = name;
  }
  const value = follow(element, latestPath);
  return value === ABSENT ? undefined : value;
}
