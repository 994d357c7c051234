// Hints are chosen from an error's message, so that compiled modules need not carry any of them.
import { CATALOGUE, type Code } from '../catalogue.js';
import type { Entry } from '../codes/entry.js';
import { badValueHint } from './bad-value.js';
import type { Circumstances } from './circumstances.js';
import { missingValueHint } from './missing-value.js';
import { noSuchFieldHint } from './no-such-field.js';
import { wrongTypeHint } from './wrong-type.js';

function fittingHint(code: Code, reason: string, circumstances: Circumstances): string | undefined {
  if (code === 'wrong-type') return wrongTypeHint(reason, circumstances.edition);
  if (code === 'missing-value') return missingValueHint(reason, circumstances);
  return code === 'no-such-field' ? noSuchFieldHint(reason) : badValueHint(code, reason);
}

function generalHint(code: Code, { edition }: Circumstances): string {
  const entry: Entry = CATALOGUE[code];
  return (edition === 'classic' && entry?.classicHint) || entry?.hint;
}

/** The hint of a diagnostic that brings none: one that fits its message, or else the catalogue's. */
export const hintFor = (code: Code, reason: string, circumstances: Circumstances): string =>
  fittingHint(code, reason, circumstances) ?? generalHint(code, circumstances);
