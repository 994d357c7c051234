// The commands for content that need no library. `message` and `stripTags` have subpaths of their own.
export { kindOf as kind } from '../values/kind.js';
export { endsWith, padEnd, padStart, removePrefix, removeSuffix, startsWith } from './affixes.js';
export { absoluteUrl, base64 } from './encodings.js';
export { indent } from './indent.js';
export { plural } from './plural.js';
export { required } from './required.js';
export { chunk, find, flatten, takeLast } from './sequences.js';
export { slug } from './slug.js';
export { yaml } from './yaml.js';
