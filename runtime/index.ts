// biome-ignore-all assist/source/organizeImports: the exports are grouped by purpose
// Each name here is a promise to the modules that users have stored: add to them, and never change one.

// For programs.
export { BackslashError } from './error.js';
export { safe } from './html/trust.js';
export type { Limits, RenderOptions } from './render.js';

// The rest is for compiled modules. The frame of a render:
export { charge, startBudget, weigh, weighLength, weighStart } from './budget.js';
export { locate } from './error.js';
export { MarkupBuilder, TextBuilder } from './output/builders.js';
export { finish, hold, render, settle } from './output/string.js';

// The language's forms.
export { chooseInclude, index, MISSING, makeObject, present, withDefault } from './forms.js';
export { caughtJump, elements, forloop, jump, records, strayJump } from './loops.js';
export { own, snapshot } from './own.js';
export { callPack } from './pack.js';
export { expectList } from './values/expect.js';
export { fields, guardedFields, guardedSpread, spread } from './values/fields.js';
export { isTrue } from './values/kind.js';

// A writer for each place, and the marks of trust.
export { inCdata } from './html/cdata.js';
export { inAttribute, inPlainText, inText } from './html/escape.js';
export { inName } from './html/names.js';
export { inHandler, inScript, inScriptString } from './html/script.js';
export { inStyle, inStyleUrl } from './html/style.js';
export { inLink, inQuery } from './html/url.js';
export { display, inDigits } from './values/display.js';
export { authored, derived, fitFor } from './html/trust.js';

// The commands that need no library.
export * from './commands/index.js';
export * from './number/index.js';
