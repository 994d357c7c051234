// Each name here is a promise to the modules that users have stored: add to them, and never change one.

export { charge, startBudget, weigh, weighLength, weighStart } from './budget.js';
// and the commands that need no library.
export * from './commands/index.js';
// For programs.
// For compiled modules: the frame of a render,
export { BackslashError, locate } from './error.js';
// the language's forms,
export { chooseInclude, index, MISSING, makeObject, present, withDefault } from './forms.js';
// a writer for each place,
export { inCdata } from './html/cdata.js';
export { inAttribute, inPlainText, inText } from './html/escape.js';
export { inName } from './html/names.js';
export { inHandler, inScript, inScriptString } from './html/script.js';
export { inStyle, inStyleUrl } from './html/style.js';
export { authored, derived, fitFor, safe } from './html/trust.js';
export { inLink, inQuery } from './html/url.js';
export { caughtJump, elements, forloop, jump, records, strayJump } from './loops.js';
export * from './number/index.js';
export { MarkupBuilder, TextBuilder } from './output/builders.js';
export { finish, hold, render, settle } from './output/string.js';
export { own, snapshot } from './own.js';
export { callPack } from './pack.js';
export type { Limits, RenderOptions } from './render.js';
export { display, inDigits } from './values/display.js';
export { expectList } from './values/expect.js';
export { fields, guardedFields, guardedSpread, spread } from './values/fields.js';
export { isTrue } from './values/kind.js';
