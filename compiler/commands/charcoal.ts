import { CALCULATIONS } from './charcoal/calculations.js';
import { CANVAS } from './charcoal/canvas.js';
import { COLLECTIONS } from './charcoal/collections.js';
import { CONTROL } from './charcoal/control.js';
import { OUTSIDE } from './charcoal/outside.js';
import type { Command } from './signature.js';

/** What `\use charcoal` brings in. */
export const CHARCOAL_COMMANDS: readonly Command[] = [
  ...CALCULATIONS,
  ...COLLECTIONS,
  ...CONTROL,
  ...CANVAS,
  ...OUTSIDE,
];
