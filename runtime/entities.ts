import he from 'he';
import { escapeMatches, numericEntity } from './commands/escape.js';
import type { Markup } from './html/markup.js';
import { expectText } from './values/expect.js';

function entityOf(character: string): string {
  const entity = he.encode(character, { encodeEverything: true, useNamedReferences: true });
  return /^&\w/.test(entity) ? entity : numericEntity(character);
}

export const escapeFull = (text: unknown): Markup =>
  escapeMatches(expectText('escapeFull', text), /[^\w .,!:;?-]/gu, entityOf);

const decode = (text: unknown): string => he.decode(expectText('unescape', text));

export { decode as unescape };
