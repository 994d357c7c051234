// What may stand at the cursor is found by putting a word there, and seeing what the reader makes of it.
import type { Parameter } from '../../commands/signature.js';
import type { Source, Span } from '../../diagnostics/source.js';
import { optionsOf, parametersOf } from '../../syntax/arguments.js';
import type { Application, Mark } from '../../syntax/outline.js';
import { written } from '../../syntax/scanner.js';
import type { Snapshot, View } from './snapshot.js';

/** No command, and too far from every name to be taken for a misspelling. */
export const PROBE = 'zqxprobezqx';

const LONGEST_WORD = 200;
const WORD_END = /[\p{L}\p{M}\p{Nd}_]*$/u;
const WORD_START = /^[\p{L}\p{M}\p{Nd}_]*/u;

/** Reads the file as it would be with this text. */
export type Reread = (text: string) => View | undefined;

/** A call that is being typed. */
export interface Call {
  readonly application: Application;
  /** The argument or option whose value is at the cursor. */
  readonly parameter?: Parameter;
}

export class Probe implements View {
  static at(text: string, offset: number, reread: Reread): Probe | undefined {
    const typed = WORD_END.exec(text.slice(Math.max(0, offset - LONGEST_WORD), offset))?.[0] ?? '';
    const start = offset - typed.length;
    const end = offset + (WORD_START.exec(text.slice(offset, offset + LONGEST_WORD))?.[0].length ?? 0);
    const view = reread(text.slice(0, start) + PROBE + text.slice(end));
    return view && new Probe(view.snapshot, view.source, start, typed);
  }

  private constructor(
    readonly snapshot: Snapshot,
    readonly source: Source,
    readonly start: number,
    /** The part of the word that was before the cursor. */
    readonly typed: string,
  ) {}

  #isIn(span: Span | undefined): span is Span {
    return span?.source === this.source && span.start <= this.start && this.start < span.end;
  }

  get mark(): Mark | undefined {
    return this.snapshot.marksOf(this.source).findLast((mark) => this.#isIn(mark));
  }

  /** The last mark that ends before the word, with the text between. */
  get previous(): { mark: Mark; gap: string } | undefined {
    const mark = this.snapshot.marksOf(this.source).findLast(({ end }) => end <= this.start);
    return mark && { mark, gap: this.source.text.slice(mark.end, this.start) };
  }

  /** The marks of all files that the reader had made when it came here. */
  get earlier(): Mark[] {
    const { marks } = this.snapshot.outline;
    return marks.slice(
      0,
      marks.findLastIndex(({ source, start }) => source === this.source && start <= this.start) + 1,
    );
  }

  /** Whether the reader wanted the name of a command after a bar. */
  get isAfterPipe(): boolean {
    const { line, column } = this.source.positionOf(this.start + PROBE.length);
    return this.snapshot.diagnostics.some(
      ({ code, file, endLine, endColumn }) =>
        code === 'bad-pipe' && file === this.source.path && endLine === line && endColumn === column,
    );
  }

  /** The calls that begin before the word, innermost first. */
  get #applications(): Application[] {
    return this.snapshot.outline.applications
      .filter(({ name }) => name.source === this.source && name.end <= this.start)
      .reverse();
  }

  /** The calls that would take an option here. */
  get takingOptions(): Application[] {
    return this.#applications.filter(({ optionPlaces }) => optionPlaces?.includes(this.start));
  }

  /** An argument in braces stops being part of its call's head when it goes on to another line. */
  #isValue(span: Span | undefined): boolean {
    return this.#isIn(span) && !/[\r\n]/.test(this.source.text.slice(span.start, this.start));
  }

  #parameterOf({ callee, name, args, options = [], piped }: Application): Parameter | undefined {
    const parameters = parametersOf(callee).filter((_, index) => index !== piped);
    const option = optionsOf(callee)[options.findIndex((value) => this.#isValue(value))];
    const argument = parameters[args.findIndex((value) => this.#isValue(value))];
    if (option || argument) return option ?? argument;
    // The reader refuses some words outright, and then the call has no value for them.
    const { mark, gap = '' } = this.previous ?? {};
    if (!mark || !/^:?\s*["']?$/.test(gap)) return undefined;
    if (mark.role === 'option' && mark.callee === callee) {
      return optionsOf(callee).find((each) => each.name === written(mark));
    }
    return mark.end === (args.at(-1) ?? name).end && gap ? parameters[args.length] : undefined;
  }

  get call(): Call | undefined {
    for (const application of this.#applications) {
      const parameter = this.#parameterOf(application);
      if (parameter || application.optionPlaces?.includes(this.start)) return { application, parameter };
    }
    return undefined;
  }
}
