import { entriesOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { kindOf } from '../values/kind.js';

const expectEntries = (command: string, value: unknown): [key: unknown, value: unknown][] =>
  kindOf(value) === 'object' ? entriesOf(value) : wrongType(command, 'an object', value);

export const keys = (object: unknown): string[] => expectEntries('keys', object).map(([key]) => display(key));

export const values = (object: unknown): unknown[] => expectEntries('values', object).map(([, value]) => value);

export const entries = (object: unknown): { key: string; value: unknown }[] =>
  expectEntries('entries', object).map(([key, value]) => ({ key: display(key), value }));
