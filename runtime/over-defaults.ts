import { makeObject } from './forms.js';
import { spend } from './limits.js';
import { entriesOf } from './values/collections.js';
import { isMap, isNil } from './values/kind.js';
import { isPlain } from './values/plain.js';

/** An instance stays whole, since a copy would lose its getters and its own text. */
const isRecord = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && (isPlain(value) || isMap(value) || !Object.getPrototypeOf(value));

/** The data's value laid over an object of the front matter, at every depth, as data files are over each other. */
export function overDefaults(defaults: unknown, value: unknown): unknown {
  if (isNil(value) || (value === null && defaults !== undefined)) return defaults;
  if (!isRecord(defaults) || !isRecord(value)) return value;
  const merged = new Map(entriesOf(defaults));
  for (const [key, field] of entriesOf(value)) merged.set(key, overDefaults(merged.get(key), field));
  spend(merged.size);
  return makeObject([...merged].flat());
}
