// What `check --fix` and the editors' fixes share.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { applyEdits, type Edit } from '../diagnostics/edits.js';
import { withLineEndsOf } from '../output/rewrite.js';

/** One fix can uncover or overlap another. The bound stops two that undo each other. */
export const MAX_FIX_ROUNDS = 50;

export const hasFix = ({ edits }: Diagnostic): boolean => !!edits?.length;

/** A diagnostic's edits, with the line ends of `text`, which is its file's. */
export const editsFor = (text: string, { edits = [] }: Diagnostic): Edit[] =>
  edits.map((edit) => ({ ...edit, text: withLineEndsOf(text, edit.text) }));

/** `text` after one round of fixes. */
export function withFixes(text: string, diagnostics: readonly Diagnostic[]): string {
  const fixes = diagnostics.map((diagnostic) => ({ edits: editsFor(text, diagnostic) }));
  return applyEdits(text, fixes);
}
