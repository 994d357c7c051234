import type { Kind } from '../../runtime/values/kind.js';

/** `integer` is a number without a fraction. */
export type ValueType = Kind | 'integer';

/** A subpath of `backslashc/runtime`; the empty one is its light main part. */
export type RuntimeModule =
  | ''
  | 'bytes'
  | 'charcoal'
  | 'content'
  | 'entities'
  | 'gfm'
  | 'markdown'
  | 'math'
  | 'message'
  | 'stream'
  | 'strip-tags'
  | 'xml';

/** An export of the runtime. */
export interface RuntimeFunction {
  readonly module: RuntimeModule;
  readonly name: string;
}

/** An export of a user's pack: `specifier` is a package name, or the absolute path of a file. */
export interface PackFunction {
  readonly specifier: string;
  readonly name: string;
}

export interface Parameter {
  readonly name: string;
  /** What it accepts; absent for anything. Literals are checked against this while compiling. */
  readonly types?: readonly ValueType[];
  /** What the elements of a sequence given here must be; absent for anything. */
  readonly elements?: readonly ValueType[];
  /** How the argument reaches the function; absent for its value. */
  readonly form?: Form;
}

export interface Option extends Parameter {
  /** Called in place of the command's `run` where this option is given, so that other calls need not load it. */
  readonly run?: RuntimeFunction;
}

type Form =
  /**
   * A function that evaluates the argument with `binds` as variables, such as `['_']`; with none it is only lazy.
   * With `picksField`, a literal word or string stands for that field of the first of them.
   */
  | { readonly kind: 'lambda'; readonly binds: readonly string[]; readonly picksField?: boolean }
  /** One of these bare words, as a string. */
  | { readonly kind: 'word'; readonly choices: readonly string[] }
  /** A bare word that names a command of two arguments, as a function of two values. */
  | { readonly kind: 'command' };

/** A quicker way to call a command whose argument `index` is a literal text. */
interface Prepared {
  readonly index: number;
  /**
   * What replaces the argument. A runtime function is run on the text while compiling: it gives JSON-like data or a
   * `RegExp`, and its errors are compile errors. With `pack`, the text is compiled as a template of its own that uses
   * that pack, and arrives as a function that gives the template's value.
   */
  readonly by: ((text: string) => unknown) | { readonly pack: string };
  /** Called in place of `run`. */
  readonly run: RuntimeFunction;
}

/**
 * One row of the command table. The parser, the checks, folding, type inference and the reference all read it.
 * `run` gets the arguments, then each option in order (undefined when absent), then the `setting`.
 */
export interface Command {
  /** The first is the one that errors use. */
  readonly names: readonly string[];
  readonly parameters: readonly Parameter[];
  readonly options?: readonly Option[];
  readonly setting?: 'rounding' | 'today';
  /** What it gives; absent for anything. */
  readonly result?: readonly ValueType[];
  readonly run: RuntimeFunction | PackFunction;
  readonly prepared?: Prepared;
  /**
   * Absent for a pure function of its arguments, which may run while compiling.
   * `options`: it reads the render's options or clock. `state`: calls must keep their number and order.
   * `mutation`: it also changes a sequence in place, so a template that calls it works on arrays of its own.
   */
  readonly effect?: 'options' | 'state' | 'mutation';
  /**
   * `keeps`: the function gets trusted texts as `Markup` and decides itself what stays trusted.
   * `data`: a text that it makes is never trusted. Absent: such a text is trusted if every argument was.
   */
  readonly trust?: 'keeps' | 'data';
  /** It never walks its arguments, so an `untrusted` render does not pay for their size. */
  readonly constantTime?: boolean;
  /** One line of Markdown for the reference. */
  readonly summary: string;
  /** A template without data, and its output with escaping off. The reference shows it and the tests run it. */
  readonly example?: readonly [template: string, output: string];
}

export interface Pack {
  readonly commands: readonly Command[];
  /** With it on, whitespace only separates two commands, and is not written, where either is `\set` or has state. */
  readonly isImperative?: boolean;
}

export const runtime = (name: string, module: RuntimeModule = ''): RuntimeFunction => ({ module, name });

/** Whether calls of the command must keep their number and order. */
export const hasState = ({ effect }: Command): boolean => effect === 'state' || effect === 'mutation';

/** The function for a call. `given` has a value for each of the command's options that the call gives. */
export const runFor = (command: Command, given: readonly unknown[]): Command['run'] =>
  command.options?.find(({ run }, index) => run && given[index])?.run ?? command.run;
