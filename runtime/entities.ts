import he from 'he';
import { escapeMatches, numericEntity } from './commands/escape.js';
import type { Markup } from './html/markup.js';
import { expectText } from './values/expect.js';

/** The library takes microseconds for one character. Only about 1,500 have a name, which bounds this. */
const named = /* @__PURE__ */ new Map<string, string>();

function entityOf(character: string): string {
  const known = named.get(character);
  if (known) return known;
  const entity = he.encode(character, { encodeEverything: true, useNamedReferences: true });
  if (!/^&\w/.test(entity)) return numericEntity(character);
  named.set(character, entity);
  return entity;
}

export const escapeFull = (text: unknown): Markup =>
  escapeMatches(expectText('escapeFull', text), /[^\w .,!:;?-]/gu, entityOf);

const decode = (text: unknown): string => he.decode(expectText('unescape', text));

export { decode as unescape };
