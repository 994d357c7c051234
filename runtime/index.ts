// biome-ignore-all assist/source/organizeImports: the exports are grouped by purpose
// Each name here is a promise to the modules that users have stored: add to them, and never change one.

// For programs.
export { BackslashError } from './error.js';
export { safe } from './html/trust.js';
export type { Limits, RenderOptions } from './render.js';

// The rest is for compiled modules. The frame of a render:
export { charge, startBudget, weigh, weighLength, weighStart } from './budget.js';
export { locate } from './error.js';
export * from './output/index.js';

// The language's forms.
export { chooseInclude, index, MISSING, makeObject, present, withDefault } from './forms.js';
export { caughtJump, elements, forloop, jump, records, strayJump } from './loops.js';
export * from './modern/index.js';
export { overDefaults } from './over-defaults.js';
export { own, snapshot } from './own.js';
export { callPack } from './pack.js';

// Values, the writers for each place, and the commands that need no library.
export * from './commands/index.js';
export * from './html/index.js';
export * from './number/index.js';
export * from './values/index.js';
