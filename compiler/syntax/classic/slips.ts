import type { Compilation } from '../../compilation.js';
import type { Span } from '../../diagnostics/source.js';
import { type Scanner, written } from '../scanner.js';
import { looksLikeVariable, variableHint } from '../shadowed.js';
import type { Syntax } from '../tree.js';

const LONGEST_QUOTED = 60;

/** The warnings that only the reader can give, since the tree does not show how a word was cut. The rest are in lint/. */
export class Slips {
  #cut: { readonly name: string; readonly digit: number; readonly position: number } | undefined;

  constructor(
    private readonly compilation: Compilation,
    private readonly scanner: Scanner,
  ) {}

  cutName(name: string, digit: number): void {
    this.#cut = { name, digit, position: this.scanner.position + digit };
  }

  statement({ kind, start }: Syntax): void {
    if (kind !== 'text' || this.#cut?.position !== start) return;
    const { name, digit } = this.#cut;
    const [known, rest] = [name.slice(0, digit), name.slice(digit)];
    const span = this.scanner.span(start - digit - this.scanner.delimiters.command.length, start + rest.length);
    const hint = `For the variable write \\var ${name}; for the text write {\\${known}}${rest}`;
    this.compilation.warn('digits-split', span, `\\${name} is read as \\${known} and the text ${rest}`, hint);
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
}
