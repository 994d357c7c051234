const SURROGATE = /[\ud800-\udbff]/;

// V8 has a dozen forms of string, so `text.slice` in a shared function is a slow look-up.
const slice = ''.slice;
const codePointAt = ''.codePointAt;

/** How many UTF-16 units the code point at `offset` takes. A lone surrogate is a code point of its own. */
export const widthAt = (text: string, offset: number): number =>
  (codePointAt.call(text, offset) as number) > 0xffff ? 2 : 1;

export function countCodePoints(text: string): number {
  if (!SURROGATE.test(text)) return text.length;
  let count = 0;
  for (let offset = 0, { length } = text; offset < length; offset += widthAt(text, offset)) count++;
  return count;
}

/** Up to this many code points, walking is quicker than a search for surrogates. */
const LONGEST_WALKED = 8;
/** Up to this length, one search of all the text is quicker than one for each end of a part. */
const LONGEST_SEARCHED = 128;

/** The UTF-16 offset that is `count` code points after `from`, or the end of the text. */
function advance(text: string, from: number, count: number): number {
  const { length } = text;
  if (count >= length - from) return length;
  if (count > LONGEST_WALKED && !SURROGATE.test(text.slice(from, from + count))) return from + count;
  let offset = from;
  for (let left = count; left > 0 && offset < length; left--) offset += widthAt(text, offset);
  return offset;
}

/** The code points from `start` up to but without `end`, both clamped to the text. */
export function sliceCodePoints(text: string, start: number, end: number): string {
  const first = Math.max(start, 0);
  if (end <= first) return '';
  const { length } = text;
  if (length <= LONGEST_SEARCHED && !SURROGATE.test(text)) return slice.call(text, first, Math.min(end, length));
  const from = advance(text, 0, first);
  return text.slice(from, advance(text, from, end - first));
}

/** The character at a whole `index`, or undefined when that is out of range. */
export const characterAt = (text: string, index: number): string | undefined =>
  sliceCodePoints(text, index, index + 1) || undefined;
