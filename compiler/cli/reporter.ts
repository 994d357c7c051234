import { styleText } from 'node:util';
import { BackslashError } from '../../runtime/error.js';
import { type Diagnostic, formatDiagnostic, toDiagnostic } from '../diagnostics/diagnostic.js';
import { shortPath } from '../disk/files.js';
import { noteOnce } from '../lint/modern-note.js';
import { identityOf } from '../project/diagnostics.js';

const { stderr, stdout, env } = process;

const PROGRESS_DELAY_MS = 500;
const PROGRESS_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

const isTerminal = stderr.isTTY && env.TERM !== 'dumb';
const hasColour = !env.NO_COLOR && (env.FORCE_COLOR ? !/^(?:0|false)$/.test(env.FORCE_COLOR) : isTerminal);

const paint = (style: 'red' | 'yellow' | 'cyan' | 'bold', text: string): string =>
  styleText(style, text, { validateStream: false });

function colourful(diagnostic: Diagnostic): string {
  const colour = diagnostic.severity === 'error' ? 'red' : 'yellow';
  const label = `${diagnostic.severity} ${diagnostic.code}`;
  return formatDiagnostic({ ...diagnostic, frame: diagnostic.frame.replace(/\^+$/, (carets) => paint(colour, carets)) })
    .replace(label, paint('bold', paint(colour, label)))
    .replace(/^hint:/m, paint('cyan', 'hint:'));
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;

/** Everything that the command line tells its user. Standard output is kept for results. */
export class Reporter {
  readonly #diagnostics = new Map<string, Diagnostic>();
  #nextProgress = Date.now() + PROGRESS_DELAY_MS;
  #showsProgress = false;
  #deniesWarning = false;
  #noteOnce = noteOnce();

  constructor(readonly options: { readonly json?: boolean; readonly watch?: boolean }) {}

  /** `isDenied` makes a warning fail the build. `isBrief` leaves out the frame and hint. */
  report(found: Diagnostic, { isDenied = false, isBrief = false } = {}): void {
    const file = shortPath(found.file);
    const key = identityOf({ ...found, file });
    this.#deniesWarning ||= isDenied && found.severity === 'warning';
    if (this.#diagnostics.has(key)) return;
    const calls = found.calls?.map((call) => ({ ...call, file: shortPath(call.file) }));
    const diagnostic = this.#noteOnce({ ...found, file, calls });
    this.#diagnostics.set(key, diagnostic);
    if (this.options.json) return;
    const format = hasColour ? colourful : formatDiagnostic;
    this.say(isBrief ? format({ ...diagnostic, frame: '', hint: '' }) : `${format(diagnostic)}\n`);
  }

  /** Anything but a `BackslashError` is a fault of ours, and is thrown on. */
  readonly error = (error: unknown): void => {
    if (!(error instanceof BackslashError)) throw error;
    this.report(toDiagnostic(error));
  };

  say(text: string): void {
    this.#clearProgress();
    stderr.write(`${text}\n`);
  }

  /** Says what only a person at a terminal wants to read. */
  advise(text: string): void {
    if (isTerminal && !this.options.json) this.say(text);
  }

  progress(done: number, total: number, noun: string): void {
    if (!isTerminal || Date.now() < this.#nextProgress) return;
    this.#nextProgress = Date.now() + PROGRESS_INTERVAL_MS;
    this.#showsProgress = true;
    stderr.write(`${CLEAR_LINE}${done} of ${count(total, noun)}`);
  }

  start(): void {
    this.#diagnostics.clear();
    this.#deniesWarning = false;
    this.#noteOnce = noteOnce();
    this.#nextProgress = Date.now() + PROGRESS_DELAY_MS;
  }

  /** Ends a build, and tells whether it succeeded. A clean run in a script stays silent. */
  finish(summary?: string): boolean {
    const all = [...this.#diagnostics.values()];
    const errors = all.filter(({ severity }) => severity === 'error').length;
    const warnings = all.length - errors;
    const hasFailed = errors > 0 || this.#deniesWarning;
    if (this.#deniesWarning && !this.options.json) this.say('Warnings are denied, so this run fails.');
    this.#clearProgress();
    if (this.options.json) stdout.write(`${JSON.stringify(all)}\n`);
    else if (summary && (isTerminal || this.options.watch || hasFailed)) {
      const parts = [summary, errors && count(errors, 'error'), warnings && count(warnings, 'warning')];
      this.say(`${parts.filter(Boolean).join(', ')}.${this.options.watch ? ' Watching for changes.' : ''}`);
    }
    return !hasFailed;
  }

  #clearProgress(): void {
    if (this.#showsProgress) stderr.write(CLEAR_LINE);
    this.#showsProgress = false;
  }
}
