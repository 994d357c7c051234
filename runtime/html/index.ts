// A writer for each place, and the marks of trust.
export * from '../formats/index.js';
export { attributes } from './attributes.js';
export { inCdata } from './cdata.js';
export { inAttribute, inPlainText, inText } from './escape.js';
export { markdownAsText } from './markdown.js';
export { inName } from './names.js';
export { inHandlerOperand, inScriptOperand, inSettings } from './operand.js';
export { linkOf } from './pieced-link.js';
export { inHandler, inScript, inScriptString } from './script.js';
export { inStyle, inStyleUrl } from './style.js';
export { authored, derived, fitFor } from './trust.js';
export { inLink, inQuery } from './url.js';
