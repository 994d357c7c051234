// What the page and its workers say to each other.
import type { Diagnostic } from '../../compiler/diagnostics/diagnostic.js';
import type { Completion } from '../../compiler/lsp/language/completion.js';
import type { Token } from '../../compiler/lsp/language/structure.js';
import type { EDITIONS } from '../../compiler/options.js';

/** All that the user has typed and chosen. */
export interface State {
  readonly template: string;
  /** As JSON. */
  readonly data: string;
  readonly edition: (typeof EDITIONS)[number];
  /** The output's extension. */
  readonly format: string;
}

/** A range in offsets, as CodeMirror counts. */
interface Range {
  readonly from: number;
  readonly to: number;
}

export interface Located extends Diagnostic, Range {}

export interface Explanation extends Range {
  readonly markdown: string;
}

export interface Inspection {
  readonly tokens: readonly Token[];
  readonly diagnostics: readonly Located[];
}

export type Step = 'compile' | 'data' | 'render';

/** All that could be made of a state. */
export interface Result {
  readonly code?: string;
  readonly types?: string;
  readonly output?: string;
  readonly fault?: Located & { readonly step: Step };
  /** Why the render was cut short. */
  readonly stopped?: string;
}

/** What each task gives. */
export interface Answers {
  inspect: Inspection;
  complete: Completion | undefined;
  hover: Explanation | undefined;
  run: Result;
}

export type Task = keyof Answers;

export interface Request {
  readonly task: Task;
  readonly state: State;
  /** The cursor's place in the template. */
  readonly offset: number;
}

export type Reply = { readonly answer: unknown } | { readonly failure: string };
