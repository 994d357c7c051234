import { existsSync } from 'node:fs';
import { type Diagnostic, formatDiagnostic } from '../diagnostics/diagnostic.js';
import { ancestors, shortPath } from '../disk/files.js';
import type { Findings } from './findings.js';

type Log = ReturnType<typeof logOf>;

/** What Rollup's and Vite's plugin contexts have in common. */
export interface RollupContext {
  addWatchFile(path: string): void;
  warn(log: Log): void;
  error(log: Log): never;
}

const logOf = ({ code, message, hint, file, line, column, frame }: Diagnostic) => ({
  message: `${shortPath(file)}:${line}:${column}: ${code}: ${message}${hint && `\nhint: ${hint}`}`,
  pluginCode: code,
  id: file,
  loc: { file, line, column: column - 1 },
  frame,
});

/** Rollup stops at one error, so any others go into its message. */
export function logFindings(context: Omit<RollupContext, 'addWatchFile'>, { warnings, errors }: Findings): void {
  for (const warning of warnings) context.warn(logOf(warning));
  if (errors.length === 0) return;
  const log = logOf(errors[0]);
  context.error({ ...log, message: [log.message, ...errors.slice(1).map(formatDiagnostic)].join('\n\n') });
}

export function reportToRollup(context: RollupContext, findings: Findings): void {
  for (const path of findings.dependencies.paths.keys()) {
    // Vite's bundler watches only what exists. A failed build writes nothing, so watching a whole folder cannot loop.
    const nearest = findings.errors.length > 0 ? ancestors(path).find((above) => existsSync(above)) : path;
    context.addWatchFile(nearest ?? path);
  }
  logFindings(context, findings);
}
