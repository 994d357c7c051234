import { BackslashError } from '../../runtime/error.js';
import { CATALOGUE, type Code } from './catalogue.js';
import { drawFrame } from './frame.js';
import type { Source, Span } from './source.js';

/** An error or warning as plain data. */
export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  /** Without the position. */
  readonly message: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly frame: string;
  readonly hint: string;
}

function diagnose(
  severity: Diagnostic['severity'],
  code: Code,
  span: Span,
  message: string,
  hint?: string,
): Diagnostic {
  const position = span.source.positionOf(span.start);
  const frame = span.source.text ? drawFrame(span.source, position, span.end - span.start) : '';
  return { severity, code, message, file: span.source.path, ...position, frame, hint: hint ?? CATALOGUE[code].hint };
}

export const warningAt = (code: Code, span: Span, message: string, hint?: string): Diagnostic =>
  diagnose('warning', code, span, message, hint);

/** Without a `hint`, it gets the catalogue's. */
export function errorAt(code: Code, span: Span, message: string, hint?: string): BackslashError {
  const { file, line, column, frame, hint: advice } = diagnose('error', code, span, message, hint);
  const error = new BackslashError(code, `${file}:${line}:${column}: ${message}`);
  return Object.assign(error, { reason: message, file, line, column, frame, hint: advice });
}

/** Gives a render error what compiled modules leave out: the catalogue's hint, and a frame from its file. */
export function explain(error: BackslashError, sources: readonly Source[]): BackslashError {
  const source = sources.find(({ name }) => name === error.file);
  if (source) error.frame ??= drawFrame(source, error);
  error.hint ??= CATALOGUE[error.code as Code]?.hint;
  return error;
}

export function toDiagnostic({ code, reason, file, line, column, frame = '', hint = '' }: BackslashError): Diagnostic {
  return { severity: 'error', code, message: reason, file, line, column, frame, hint };
}

export function formatDiagnostic({ severity, code, message, file, line, column, frame, hint }: Diagnostic): string {
  return [`${file}:${line}:${column}: ${severity} ${code}: ${message}`, frame, hint && `hint: ${hint}`]
    .filter(Boolean)
    .join('\n');
}
