import type { Diagnostic } from '../diagnostics/diagnostic.js';

/** Ends the hint of a compilation's first warning about a trap of the classic edition. */
export const MODERN_NOTE = '(The modern edition has no such trap: to choose it, start the file with \\use modern.)';

export const withModernNote = (warning: Diagnostic): Diagnostic => ({
  ...warning,
  hint: `${warning.hint} ${MODERN_NOTE}`,
});

const withoutModernNote = (warning: Diagnostic): Diagnostic =>
  warning.hint.endsWith(MODERN_NOTE) ? { ...warning, hint: warning.hint.slice(0, -MODERN_NOTE.length - 1) } : warning;

/** For a run over many templates: passes warnings on, and leaves the note on only the first that has it. */
export function noteOnce(): (warning: Diagnostic) => Diagnostic {
  let isSaid = false;
  return (warning) => {
    if (isSaid) return withoutModernNote(warning);
    isSaid = warning.hint.endsWith(MODERN_NOTE);
    return warning;
  };
}
