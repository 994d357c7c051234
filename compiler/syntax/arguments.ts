import { NAME } from '../commands/names.js';
import type { Parameter } from '../commands/signature.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { nearest } from './misspelling.js';
import type { Reader } from './reader.js';
import { type Callee, isMacro, type Syntax } from './tree.js';

export const nameOf = (callee: Callee): string => (isMacro(callee) ? callee.name : callee.names[0]);

export const optionsOf = (callee: Callee): readonly Parameter[] => callee.options ?? [];

/** What a call must give, which leaves out the options. */
export function parametersOf(callee: Callee): readonly Parameter[] {
  if (!isMacro(callee)) return callee.parameters;
  return callee.parameters.slice(0, callee.parameters.length - optionsOf(callee).length).map((name) => ({ name }));
}

/** The arguments and options of one call, as they are read. */
export class Arguments {
  readonly parameters: readonly Parameter[];
  /** Those that are written out, so without a piped one. */
  readonly written: Syntax[] = [];
  /** In the order that the callee declares them. */
  readonly options: (Syntax | undefined)[];
  readonly #optionPlaces: number[] = [];

  constructor(
    private readonly reader: Reader,
    readonly callee: Callee,
    /** The callee's name. */
    readonly span: Span,
    readonly piped?: { readonly value: Syntax; readonly index: number },
  ) {
    this.parameters = parametersOf(callee);
    this.options = optionsOf(callee).map(() => undefined);
    reader.reading.outline?.applications.push({
      callee,
      name: span,
      piped: piped?.index,
      args: this.written,
      options: this.options,
      optionPlaces: this.#optionPlaces,
    });
  }

  /** The parameter that the next argument is for; undefined once there are enough. */
  get due(): Parameter | undefined {
    const { length } = this.written;
    return this.parameters[this.piped && this.piped.index <= length ? length + 1 : length];
  }

  get all(): Syntax[] {
    return this.piped ? this.written.toSpliced(this.piped.index, 0, this.piped.value) : this.written;
  }

  /** The name here, if a colon follows it. */
  peekLabel(): string | undefined {
    const { scanner } = this.reader;
    const name = scanner.peek(NAME);
    return name && scanner.text[scanner.position + name.length] === ':' ? name : undefined;
  }

  indexOfOption(name: string | undefined): number {
    return optionsOf(this.callee).findIndex((option) => option.name === name);
  }

  /** Takes the option here, if it is one of the callee's that has no value yet. */
  takeOption(readValue: (option: Parameter) => Syntax | undefined): boolean {
    const { reader, callee } = this;
    const { scanner } = reader;
    if (reader.reading.outline) this.#optionPlaces.push(scanner.position);
    const name = this.peekLabel();
    if (!name) return false;
    const index = this.indexOfOption(name);
    const span = scanner.ahead(name.length);
    if (index < 0) this.#warnOfNearMiss(name, span);
    if (index < 0 || this.options[index]) return false;
    reader.mark('option', span, { callee });
    scanner.position = span.end + 1;
    const label = scanner.span(span.start);
    this.options[index] = readValue(optionsOf(callee)[index]);
    if (this.options[index]) return true;
    throw errorAt('missing-argument', label, `${name}: needs a value`, 'Write it after the colon.');
  }

  #warnOfNearMiss(name: string, span: Span): void {
    const names = optionsOf(this.callee).map((option) => option.name);
    // A callee has few options, so even a word of three letters is seldom near one by chance.
    const near = nearest(name, names, 3);
    if (!near) return;
    const message = `\\${nameOf(this.callee)} has no option ${name}, so this is text`;
    this.reader.compilation.warn('unknown-option', span, message, `Did you mean ${near}:?`);
  }

  /** The error for a call that ends too soon. `name` is the callee's as it was written. */
  tooFew(name = nameOf(this.callee), hint?: string): Error {
    const names = this.parameters.map((parameter) => parameter.name);
    const needs = `${names.length} argument${names.length === 1 ? '' : 's'} (${names.join(', ')})`;
    const message = `\\${name} is a ${isMacro(this.callee) ? 'macro' : 'command'} that needs ${needs}, but has ${this.all.length}`;
    const rest = names.filter((_, index) => index !== this.piped?.index).join(' ');
    const usage = this.piped ? `| ${name} ${rest}` : `\\${name} ${rest}`;
    return errorAt(
      'missing-argument',
      this.span,
      message,
      hint ?? `Arguments follow the name, with spaces between: ${usage}`,
    );
  }
}
