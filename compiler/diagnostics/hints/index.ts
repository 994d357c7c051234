import { CATALOGUE, type Code } from '../catalogue.js';
import type { Edition } from '../source.js';
import { wrongTypeHint } from './wrong-type.js';

function fittingHint(code: string, reason: string, edition: Edition): string | undefined {
  if (code === 'wrong-type') return wrongTypeHint(reason, edition);
  if (code === 'no-such-field' && reason.startsWith('no element'))
    return "Write the field's name as the elements spell it. A dotted name reaches into an object: author.name";
  return undefined;
}

/** The hint of a diagnostic that brings none: one that fits its message, or else the catalogue's. */
export const hintFor = (code: Code, reason: string, edition: Edition): string =>
  fittingHint(code, reason, edition) ?? CATALOGUE[code]?.hint;
