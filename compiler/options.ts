import type { RawSourceMap } from 'source-map';
import type { Sink } from '../runtime/bytes/buffer.js';
import type { RenderOptions } from '../runtime/render.js';
import type { Diagnostic } from './diagnostics/diagnostic.js';
import type { Edition, Source } from './diagnostics/source.js';

export const EDITIONS = ['classic', 'modern'] as const;
export const ESCAPE_MODES = ['auto', 'html', 'none'] as const;
export const OUTPUTS = ['string', 'bytes', 'stream'] as const;
export const ROUNDING_MODES = [
  'HALF_EVEN',
  'HALF_UP',
  'HALF_DOWN',
  'UP',
  'DOWN',
  'CEILING',
  'FLOOR',
  'UNNECESSARY',
] as const;

export interface CompileOptions {
  /** The template's path. It names the template in errors, picks the escape mode and anchors `./` paths. */
  filename?: string;
  /** The rules for files that do not choose their own with a first line of `\use modern` or `\use classic`. Default `classic`. */
  edition?: Edition;
  /** The folder that includes are relative to and may not leave, or several, searched in order. Default: the template's own. */
  include?: string | readonly string[];
  /** Default `auto`: by the file's extension, or else by whether it holds HTML. */
  escape?: (typeof ESCAPE_MODES)[number];
  /** True makes a missing variable, field or index an error, and false none. Default: in modern files, a variable. */
  strict?: boolean;
  /** How `round` breaks ties. Default `HALF_EVEN`. */
  rounding?: (typeof ROUNDING_MODES)[number];
  /** The date pattern of `today`. Default `MMMM d, y`. */
  today?: string;
  /** Replaces `\`, `{` and `}`. */
  delimiters?: readonly [command: string, open: string, close: string];
  /** For templates that the host's own users write: refuses what could run code, and compiles in a budget. */
  untrusted?: boolean;
  /** Whether the function returns a string (the default), UTF-8 bytes, or a stream of them that awaits its data. */
  output?: (typeof OUTPUTS)[number];
  /** Default true. False turns off folding and inlining, for differential tests. */
  optimize?: boolean;
  /** Replaces the disk. For a file that does not exist it gives undefined, or throws. */
  readFile?: (path: string) => string | Uint8Array | undefined;
  /** Every file under a folder, at any depth, relative to it. Computed includes need it beside `readFile`. */
  listFiles?: (folder: string) => string[];
  /** How the module imports the pack in `file`. Default: by its path relative to the template. */
  packSpecifier?: (file: string) => string;
  /** Hears of each path that the result depends on, also when compiling then fails, with any `charset:` of its include. */
  onDependency?: (path: string, kind: 'file' | 'missing' | 'folder', charset?: string) => void;
}

export interface CompileResult {
  /** One whole ES module, includes and all. */
  readonly code: string;
  /** Its `sources` are the `name`s of `sources` below, in the same order. */
  readonly map: RawSourceMap;
  /** The text of the module's `.d.ts`. */
  readonly types: string;
  readonly warnings: Diagnostic[];
  /** The absolute paths of the included files and packs. */
  readonly dependencies: string[];
  /** The names that the template reads from its data. */
  readonly variables: string[];
  /** The template and the files that it includes. */
  readonly sources: Source[];
}

export type Template<Output = string> = (data?: object, options?: RenderOptions) => Output;

export interface BytesTemplate extends Template<Uint8Array<ArrayBuffer>> {
  /** Hands `sink` the output chunk by chunk. If the sink gives promises, so does this. */
  write(sink: Sink, data?: object, options?: RenderOptions): void | Promise<void>;
}

declare global {
  // For projects that have neither the DOM's types nor Node's.
  // biome-ignore lint/suspicious/noExplicitAny: it must match theirs
  interface ReadableStream<R = any> {}
}

/** Its data may hold promises and async iterables, or be a promise. */
export type StreamTemplate = Template<ReadableStream<Uint8Array<ArrayBuffer>>>;
