import { DiagnosticSeverity, type PublishDiagnosticsParams, type Diagnostic as Shown } from 'vscode-languageserver';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { identityOf } from '../project/diagnostics.js';
import type { Ranges } from './ranges.js';
import type { Workspace } from './workspace.js';

/**
 * A check waits a little, so that a request which follows the edit, such as for completion, is answered first.
 * The wait is a small share of the time that the last check took, and so is never what makes diagnostics slow.
 */
const pauseAfter = (checkMs: number): number => Math.min(checkMs / 5, 50);

/** How long a run through many includers may keep requests waiting. */
const SLICE_MS = 150;

export function show(ranges: Ranges, diagnostic: Diagnostic): Shown {
  const { severity, code, message, hint, file, line, column, endLine, endColumn } = diagnostic;
  return {
    range: { start: ranges.at(file, line, column), end: ranges.at(file, endLine, endColumn) },
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    code,
    source: 'backslash',
    message: hint ? `${message}\n${hint}` : message,
  };
}

interface Client {
  publish(params: PublishDiagnosticsParams): void;
  onError(error: unknown): void;
}

/** Keeps the editor's diagnostics up to date, for the open documents and all that they include. */
export class Publisher {
  /** What was last sent, by path, for each file that is open or has diagnostics. */
  readonly #sent = new Map<string, { uri: string; json: string }>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #pauseMs = 0;

  constructor(
    private readonly workspace: Workspace,
    private readonly ranges: Ranges,
    private readonly client: Client,
  ) {}

  /** Drops any run that is under way. The file at `edited` is checked first, and gets an answer even if it is the same. */
  schedule(edited?: string): void {
    const last = edited === undefined ? undefined : this.#sent.get(edited);
    if (last) last.json = '';
    this.#resume(this.#run(edited));
  }

  #resume(run: Generator<void>): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      try {
        this.workspace.refresh();
        if (!run.next().done) this.#resume(run);
      } catch (error) {
        this.client.onError(error);
      }
    }, this.#pauseMs);
  }

  *#run(edited: string | undefined): Generator<void> {
    const { workspace } = this;
    const open = [...workspace.texts.open.keys()].sort((a, b) => Number(b === edited) - Number(a === edited));
    const found = new Map<string, Map<string, Diagnostic>>();
    const judged = new Set<string>();
    const start = performance.now();
    let deadline = start + SLICE_MS;
    for (const path of open) {
      const own = found.get(path) ?? new Map();
      found.set(path, own);
      for (const judge of workspace.judgesOf(path)) {
        for (const diagnostic of judged.has(judge) ? [] : workspace.diagnosticsOf(judge)) {
          const ofFile = found.get(diagnostic.file) ?? new Map();
          found.set(diagnostic.file, ofFile.set(identityOf(diagnostic), diagnostic));
        }
        if (edited && judged.size === 0) this.#pauseMs = pauseAfter(performance.now() - start);
        judged.add(judge);
        if (performance.now() < deadline) continue;
        if (path === edited) this.#send(path, own.values());
        yield;
        deadline = performance.now() + SLICE_MS;
      }
    }
    for (const [path, diagnostics] of found) this.#send(path, diagnostics.values());
    for (const [path, { uri }] of this.#sent) {
      if (found.has(path)) continue;
      this.#sent.delete(path);
      this.client.publish({ uri, diagnostics: [] });
    }
  }

  #send(path: string, found: Iterable<Diagnostic>): void {
    const { texts } = this.workspace;
    const diagnostics = Array.from(found, (diagnostic) => show(this.ranges, diagnostic));
    const params = { uri: texts.uriOf(path), version: texts.open.get(path)?.version, diagnostics };
    const json = JSON.stringify(params);
    if (json !== this.#sent.get(path)?.json) this.client.publish(params);
    this.#sent.set(path, { uri: params.uri, json });
  }
}
