// The commands that need no library.
export { toText as string } from '../html/trust.js';
export { now } from '../time/clock.js';
export { equal } from '../values/equality.js';
export { darken, lighten } from './colour.js';
export { greater, greaterOrEqual, less, lessOrEqual, unequal } from './comparison.js';
export { contains } from './contains.js';
export { escapeHtml as escape, escapeOnce } from './escape.js';
export { csv, json, shell, url } from './formats.js';
export { entries, keys, values } from './objects.js';
export { remove, removeFirst, replace, replaceFirst } from './replace.js';
export { append, distinct, filter, groupBy, join, joinPresent, map } from './sequences.js';
export { ifEmpty, isEmpty, nonEmpty, size } from './size.js';
export { drop, head, last, reverse, slice, tail, take } from './slices.js';
export { sort, sortKnown } from './sort.js';
export { split, splitBy } from './split.js';
export { capitalize, character, downcase, normalize, trim, upcase } from './text.js';
export { date, dateBy, timestamp, today } from './time.js';
export { truncate } from './truncate.js';
