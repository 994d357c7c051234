import type { Compilation } from '../compilation.js';
import type { Span } from '../diagnostics/source.js';
import { formatOf } from '../files/format.js';
import type { Scanner } from './scanner.js';
import { looksLikeVariable, variableHint } from './shadowed.js';
import type { Group, Syntax } from './tree.js';

const CODE_TAG = /<(\/?)(?:script|style)\b/gi;

const LONGEST_QUOTED = 60;

const written = ({ source, start, end }: Span): string => source.text.slice(start, end);

/** Warns of what is legal and nearly always a mistake, as the parser passes it. */
export class Lint {
  /** The latest name that lost the whitespace after it, and where that ends. */
  #gap: { readonly name: Span; readonly end: number } | undefined;
  #cut: { readonly name: string; readonly digit: number; readonly position: number } | undefined;
  #inCodeElement = false;
  readonly #isCodeFile: boolean;

  constructor(
    private readonly compilation: Compilation,
    private readonly scanner: Scanner,
  ) {
    this.#isCodeFile = (formatOf(scanner.source.name) ?? formatOf(compilation.files.main.name)) === 'braced';
  }

  skipSpaceAfter(name: Span): void {
    if (this.scanner.skipSpace()) this.#gap = { name, end: this.scanner.position };
  }

  cutName(name: string, digit: number): void {
    this.#cut = { name, digit, position: this.scanner.position + digit };
  }

  statement(statement: Syntax, previous: Syntax | undefined): void {
    if (statement.kind !== 'text') return;
    const { text, start } = statement;
    for (const [, slash] of text.matchAll(CODE_TAG)) this.#inCodeElement = !slash;
    if (this.#cut?.position === start) {
      const { name, digit } = this.#cut;
      const [known, rest] = [name.slice(0, digit), name.slice(digit)];
      const span = this.scanner.span(start - digit - this.scanner.delimiters.command.length, start + rest.length);
      const hint = `For the variable write \\var ${name}; for the text write {\\${known}}${rest}`;
      this.compilation.warn('digits-split', span, `\\${name} is read as \\${known} and the text ${rest}`, hint);
    }
    const word =
      this.#gap?.end === start && previous?.kind !== 'set' && /^[\p{L}\p{N}]{1,20}/u.exec(written(statement));
    if (this.#gap && word) {
      const name = written(this.#gap.name);
      const rewrite = previous?.kind === 'variable' ? `{${name}}` : `{… ${name}}`;
      const hint = `Put it in braces to keep the space: ${rewrite} ${word[0]}`;
      this.compilation.warn(
        'space-dropped',
        this.#gap.name,
        `the space between ${name} and "${word[0]}" is dropped`,
        hint,
      );
    }
  }

  /** `name` is given for the first argument of a call whose name could have been meant as a variable's. */
  argument(argument: Syntax, call: Span, name?: string): void {
    if (argument.kind !== 'literal') return;
    const word = written(argument).slice(0, LONGEST_QUOTED);
    const markup = argument.isBare ? written(argument).search(/[<>"']/) : -1;
    const isMistaken = name !== undefined && looksLikeVariable(name, call);
    if (markup < 0 && !isMistaken) return;
    const quoted = `Put the word in quotes: "${word.slice(0, markup) || word}"${markup ? word.slice(markup) : ''}`;
    const hints = isMistaken ? [`${written(call)} is a command`] : [quoted];
    if (name !== undefined) hints.push(variableHint(name));
    const message = `${written(call)} takes all of ${word} as its argument`;
    this.compilation.warn('markup-in-word', argument, message, hints.join('. '));
  }

  /** `{\width}px`, `\name{}` and `\name{.}css` use braces on purpose. */
  plainGroup(group: Group): Group {
    const { delimiters, text } = this.scanner;
    if (!(this.#inCodeElement || this.#isCodeFile) || delimiters.open !== '{') return group;
    const holdsText = group.body.some((statement) => statement.kind === 'text');
    const endsName = /\\[\p{L}_][\p{L}\d_.]*$/u.test(text.slice(Math.max(0, group.start - 80), group.start));
    if ((holdsText || group.body.length === 0) && !(endsName && group.end - group.start <= 3)) {
      const span = this.scanner.span(group.start, group.start + 1);
      this.compilation.warn('braces-dropped', span, 'these braces make a group, and are not written');
    }
    return group;
  }
}
