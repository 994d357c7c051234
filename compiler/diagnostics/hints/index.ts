import { CATALOGUE, type Code } from '../catalogue.js';
import type { Edition } from '../source.js';
import { noSuchFieldHint } from './no-such-field.js';
import { wrongTypeHint } from './wrong-type.js';

function fittingHint(code: string, reason: string, edition: Edition): string | undefined {
  if (code === 'wrong-type') return wrongTypeHint(reason, edition);
  return code === 'no-such-field' ? noSuchFieldHint(reason) : undefined;
}

/** The hint of a diagnostic that brings none: one that fits its message, or else the catalogue's. */
export const hintFor = (code: Code, reason: string, edition: Edition): string =>
  fittingHint(code, reason, edition) ?? CATALOGUE[code]?.hint;
