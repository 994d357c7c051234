import type { Span } from './source.js';

/** Puts `text` in place of a range of a file's decoded text, in UTF-16 units and without a byte-order mark. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export const replacing = ({ start, end }: Span, text: string): Edit => ({ start, end, text });

export const inserting = (at: number, text: string): Edit => ({ start: at, end: at, text });

const touch = (a: Edit, b: Edit): boolean => a.start === b.start || (a.start < b.end && b.start < a.end);

/** Applies the edits of one file's diagnostics. A fix that touches an earlier one is left whole for another round. */
export function applyEdits(text: string, diagnostics: readonly { readonly edits?: readonly Edit[] }[]): string {
  const taken: Edit[] = [];
  for (const { edits = [] } of diagnostics) {
    if (!edits.some((edit) => taken.some((other) => touch(edit, other)))) taken.push(...edits);
  }
  let result = '';
  let from = 0;
  for (const edit of taken.sort((a, b) => a.start - b.start)) {
    result += text.slice(from, edit.start) + edit.text;
    from = edit.end;
  }
  return result + text.slice(from);
}
