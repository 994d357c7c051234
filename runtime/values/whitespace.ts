/** A character class, as pattern source: Unicode's whitespace less the no-break spaces U+00A0, U+2007 and U+202F. */
export const WHITESPACE = '[\\t-\\r \\x85\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000]';

const RUNS = /* @__PURE__ */ new RegExp(WHITESPACE + '+', 'g');
const ONE = /* @__PURE__ */ new RegExp(WHITESPACE);

function isWhitespaceAt(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  return code <= 32 ? code === 32 || (code >= 9 && code <= 13) : code >= 0x85 && ONE.test(text[index]);
}

/** Scans from both ends, since a pattern anchored at the end takes quadratic time. */
export function trimWhitespace(text: string): string {
  let start = 0;
  let end = text.length;
  while (start < end && isWhitespaceAt(text, start)) start++;
  while (start < end && isWhitespaceAt(text, end - 1)) end--;
  return text.slice(start, end);
}

export const collapseWhitespace = (text: string): string => text.replace(RUNS, ' ');
