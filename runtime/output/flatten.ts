const NEVER = /(?!)/y;

/**
 * Engines keep a concatenation as a tree, which takes far more memory than its characters. A search makes them
 * copy it into one piece; a failing one does not keep the text alive as the last match.
 */
export function flatten(text: string): string {
  NEVER.test(text);
  return text;
}
