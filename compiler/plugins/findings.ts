import { BackslashError } from '../../runtime/error.js';
import { type Diagnostic, formatDiagnostic, toDiagnostic } from '../diagnostics/diagnostic.js';
import { Dependencies } from '../disk/dependencies.js';
import { identityOf } from '../project/diagnostics.js';

/** What a piece of work found on its way, also if it then failed. */
export class Findings {
  readonly dependencies = new Dependencies();
  readonly #diagnostics = new Map<string, Diagnostic>();

  get errors(): Diagnostic[] {
    return [...this.#diagnostics.values()].filter(({ severity }) => severity === 'error');
  }

  get warnings(): Diagnostic[] {
    return [...this.#diagnostics.values()].filter(({ severity }) => severity === 'warning');
  }

  readonly add = (diagnostic: Diagnostic): void => {
    if (!this.#diagnostics.has(identityOf(diagnostic))) this.#diagnostics.set(identityOf(diagnostic), diagnostic);
  };

  /** Anything but a `BackslashError`, such as the failure of a `data` function, is thrown on. */
  readonly fail = (error: unknown): undefined => {
    if (!(error instanceof BackslashError)) throw error;
    this.add(toDiagnostic(error));
  };
}

/** For hosts with no log of their own, which may compile one template many times: prints each warning once. */
export function warningPrinter(): (warning: Diagnostic) => void {
  const printed = new Set<string>();
  return (warning) => {
    if (!printed.has(identityOf(warning))) console.warn(formatDiagnostic(warning));
    printed.add(identityOf(warning));
  };
}
