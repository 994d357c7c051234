import { fail } from '../error.js';
import { lazyPattern } from '../lazy-pattern.js';
import { CHARACTERS_PER_STEP, MAX_LISTED, reserveElements, spend } from '../limits.js';
import { remembered } from '../remembered.js';
import { current } from '../render.js';
import { widthAt } from '../values/code-points.js';
import { describe, expectText } from '../values/expect.js';
import { workBound } from './backtracking.js';
import { payForSearch } from './paid.js';

/** A text stands for itself. */
type Separator = string | RegExp;

const onlyLiteral = /* @__PURE__ */ lazyPattern('^(?:[^\\\\^$.*+?()[\\]{}|\\p{Surrogate}]|\\\\[^\\p{L}\\d])+$');
const escapedMarks = /* @__PURE__ */ lazyPattern('\\\\([^\\p{L}\\d])', 'gu');

/** Reads JavaScript's syntax with Unicode on, and what Java adds most often: a leading `(?i)`, any escaped punctuation. */
export function splitPattern(pattern: string): Separator {
  if (onlyLiteral().test(pattern)) return pattern.replace(/\\(.)/gsu, '$1');
  const ignoresCase = pattern.startsWith('(?i)');
  const source = pattern
    .slice(ignoresCase ? 4 : 0)
    .replace(escapedMarks(), (_, mark: string) => `\\u{${mark.codePointAt(0)?.toString(16)}}`);
  try {
    return new RegExp(source, ignoresCase ? 'giu' : 'gu');
  } catch (error) {
    const cause = (error as Error).message.split(': ').pop();
    fail('bad-pattern', `${describe(pattern)} is not a regular expression: ${cause}`);
  }
}

/** Whether an `untrusted` template must not use a pattern. One that is not valid fails for that reason instead. */
export function canBacktrack(pattern: string): boolean {
  try {
    const separator = splitPattern(pattern);
    return typeof separator !== 'string' && !workBound(separator);
  } catch {
    return false;
  }
}

const bounds = /* @__PURE__ */ new WeakMap<RegExp, (text: string) => number>();

function payForMatching(separator: RegExp, text: string): void {
  const bound =
    bounds.get(separator) ??
    workBound(separator) ??
    fail('bad-pattern', 'an untrusted template cannot split by a pattern that can backtrack');
  bounds.set(separator, bound);
  spend(bound(text) / CHARACTERS_PER_STEP);
}

function piecesBetween(separator: RegExp, text: string, most: number): string[] {
  if (current.budget) payForMatching(separator, text);
  const pieces: string[] = [];
  let from = 0;
  separator.lastIndex = 0;
  for (let match = separator.exec(text); match && pieces.length < most; match = separator.exec(text)) {
    // As in Java, an empty match at the start makes no piece.
    if (separator.lastIndex) pieces.push(text.slice(from, match.index));
    from = separator.lastIndex;
    if (!match[0]) separator.lastIndex += widthAt(text, from);
  }
  pieces.push(text.slice(from));
  return pieces;
}

/** `split` for a pattern that `splitPattern` has read. */
export function splitBy(separator: Separator, value: unknown): string[] {
  const text = expectText('split', value);
  if (!text) return [text];
  if (typeof separator === 'string') payForSearch(text, separator);
  const most = Math.min(MAX_LISTED, current.budget?.steps ?? MAX_LISTED) + 2;
  const pieces = typeof separator === 'string' ? text.split(separator, most) : piecesBetween(separator, text, most);
  reserveElements(pieces.length);
  while (pieces[pieces.length - 1] === '') pieces.pop();
  return pieces;
}

const knownPattern = /* @__PURE__ */ remembered(splitPattern);

export const split = (pattern: unknown, text: unknown): string[] =>
  splitBy(knownPattern(expectText('split', pattern)), text);
