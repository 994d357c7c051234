/** The bounds of a render of an `untrusted` template. */
export interface Limits {
  /** Units of work: about one for each command, iteration, element and 16 characters handled. */
  steps?: number;
  /** The longest output, and the longest text on the way to it: characters, or bytes for bytes output. */
  output?: number;
}

/** An `AbortSignal`, spelt out for projects that have neither the DOM's types nor Node's. */
interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export interface RenderOptions {
  /** The time that `\now` and `\today` give. */
  now?: Date | string;
  /** The zone of `\now`, `\today` and `Date` values, such as `Europe/Paris`. */
  timeZone?: string;
  /** The default for `date`, `today` and `format`, such as `de-AT`. */
  locale?: string;
  limits?: Limits;
  /** For stream output: aborting it stops the render and closes its iterators. */
  signal?: Signal;
  /** Charcoal: what `\InputString` and `\InputNumber` read. */
  inputs?: readonly (string | number)[];
  /** Charcoal: makes `\Random` and `\RandomBit` repeatable. */
  seed?: number | string;
  /** Charcoal: the `evaluate` that `backslashc` exports. */
  evaluate?: (source: string, pack: string, render: Render) => unknown;
  /** Charcoal: the `python` that `backslashc/python` exports. */
  python?: (request: string) => string;
}

/** What one call of a template keeps beside its variables. */
export interface Render {
  readonly options?: RenderOptions | undefined;
  /** Present only while an `untrusted` template runs: what is left of its steps, and its output limit. */
  budget?: Required<Limits>;
  /** Output that the string writer has set aside. */
  settled?: string;
  /** What commands keep between calls, by subject. */
  state?: Record<string, unknown>;
}

/** One render runs at a time, and a stream enters its own after each wait, so no writer needs the options passed in. */
export let current: Render = {};

/** Makes `render` the current one, and gives back the one it replaces: a getter may render another template. */
export function enter(render: Render): Render {
  const outer = current;
  current = render;
  return outer;
}

/** The current render's state for `subject`, made on first use. */
export function stateOf<State>(subject: string, make: () => State): State {
  current.state ??= {};
  current.state[subject] ??= make();
  return current.state[subject] as State;
}
