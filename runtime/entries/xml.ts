export { markdownAsXml } from '../html/well-formed.js';
