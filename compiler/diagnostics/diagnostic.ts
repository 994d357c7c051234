import { BackslashError } from '../../runtime/error.js';
import { describeCall, type TemplateCall } from '../../runtime/output/calls.js';
import type { Code } from './catalogue.js';
import type { Edit } from './edits.js';
import { drawFrame } from './frame.js';
import { hintFor } from './hints/index.js';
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
  /** Just past the last character that it is about. */
  readonly endLine: number;
  readonly endColumn: number;
  readonly frame: string;
  readonly hint: string;
  /** The rewrite, where it is certain. */
  readonly edits?: readonly Edit[];
  /** For a render's error in a macro or include: the calls that led there, innermost first. */
  readonly calls?: readonly TemplateCall[];
}

function diagnose(
  severity: Diagnostic['severity'],
  code: Code,
  span: Span,
  message: string,
  hint?: string,
  edits?: readonly Edit[],
): Diagnostic {
  const position = span.source.positionOf(span.start);
  const frame = span.source.text ? drawFrame(span.source, position, span.end - span.start) : '';
  const { line: endLine, column: endColumn } = span.source.positionOf(span.end);
  const place = { file: span.source.path, ...position, endLine, endColumn };
  return {
    severity,
    code,
    message,
    ...place,
    frame,
    hint: hint ?? hintFor(code, message, { edition: span.source.edition }),
    ...(edits && { edits }),
  };
}

export const warningAt = (
  code: Code,
  span: Span,
  message: string,
  hint?: string,
  edits?: readonly Edit[],
): Diagnostic => diagnose('warning', code, span, message, hint, edits);

/** Without a `hint`, it gets the catalogue's. */
export function errorAt(
  code: Code,
  span: Span,
  message: string,
  hint?: string,
  edits?: readonly Edit[],
): BackslashError {
  const { file, line, column, endLine, endColumn, frame, hint: advice } = diagnose('error', code, span, message, hint);
  const error = new BackslashError(code, `${file}:${line}:${column}: ${message}`);
  return Object.assign(
    error,
    { reason: message, file, line, column, endLine, endColumn, frame, hint: advice },
    edits && { edits },
  );
}

/** Gives a render error what compiled modules leave out: a hint, and a frame from its file. `data` is the render's. */
export function explain(error: BackslashError, sources: readonly Source[], data?: unknown): BackslashError {
  const source = sources.find(({ name }) => name === error.file);
  if (source) error.frame ??= drawFrame(source, error);
  error.hint ??= hintFor(error.code as Code, error.reason, {
    edition: source?.edition ?? 'classic',
    text: source?.text,
    data,
  });
  return error;
}

export function toDiagnostic(
  error: BackslashError & Partial<Pick<Diagnostic, 'endLine' | 'endColumn' | 'edits'>>,
): Diagnostic {
  const { code, reason, file, line, column, endLine = line, endColumn = column, frame = '', hint = '', edits } = error;
  return {
    severity: 'error',
    code,
    message: reason,
    file,
    line,
    column,
    endLine,
    endColumn,
    frame,
    hint,
    ...(edits && { edits }),
    ...(error.calls && { calls: error.calls }),
  };
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { severity, code, message, file, line, column, frame, hint, calls = [] } = diagnostic;
  return [
    `${file}:${line}:${column}: ${severity} ${code}: ${message}`,
    frame,
    ...calls.map(describeCall),
    hint && `hint: ${hint}`,
  ]
    .filter(Boolean)
    .join('\n');
}
