import { entriesOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { namesOf } from '../values/fields.js';
import { isMap, shapeOf } from '../values/kind.js';

const expectObject = (command: string, value: unknown): object =>
  shapeOf(value) === 'object' ? (value as object) : wrongType(command, 'an object', value);

export const keys = (object: unknown): string[] => namesOf(expectObject('keys', object));

export function values(value: unknown): unknown[] {
  const object = expectObject('values', value);
  return isMap(object) ? entriesOf(object).map(([, field]) => field) : Object.values(object);
}

export function entries(value: unknown): { key: string; value: unknown }[] {
  const object = expectObject('entries', value);
  return isMap(object)
    ? entriesOf(object).map(([key, field]) => ({ key: display(key), value: field }))
    : Object.keys(object).map((key) => ({ key, value: (object as Record<string, unknown>)[key] }));
}
