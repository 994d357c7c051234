import type { Diagnostic } from '../diagnostics/diagnostic.js';

/** Equal for two reports of one fault, as when many templates include the file that has it. */
export const identityOf = ({ file, line, column, code, message }: Diagnostic): string =>
  [file, line, column, code, message].join(':');
