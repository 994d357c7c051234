// The commands for content that need no library. `message` and `stripTags` have subpaths of their own.
export { kindOf as kind } from '../values/kind.js';
export { absoluteUrl } from './absolute-url.js';
export { endsWith, padEnd, padStart, removePrefix, removeSuffix, startsWith } from './affixes.js';
export { base64 } from './base64.js';
export { indent } from './indent.js';
export { plural } from './plural.js';
export { required } from './required.js';
export { chunk, find, flatten, takeLast } from './sequences.js';
export { slug } from './slug.js';
export { yaml } from './yaml.js';
