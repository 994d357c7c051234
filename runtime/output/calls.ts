import { BackslashError, locate } from '../error.js';

/** A call of a macro or an include that led to an error. */
export interface TemplateCall {
  /** The macro's name, or the included file's without its folder and extensions. */
  readonly name: string;
  /** Where the call stands. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

declare module '../error.js' {
  interface BackslashError {
    /** For a render's error in a macro or include: the calls that led there, innermost first. */
    calls?: TemplateCall[];
  }
}

/** A position, the row of the inlined call that it stands in, and the name of what is called there, if anything. */
type Row = readonly [position: string, within: number | null, callee?: string];

/** A recursion keeps only its innermost calls and the outermost. */
const MOST_CALLS = 20;

export const describeCall = ({ name, file, line, column }: TemplateCall): string =>
  `in ${name}, called at ${file}:${line}:${column}`;

const lineFor = (call: TemplateCall): string => `\n    ${describeCall(call)}`;

function addCall(error: BackslashError, [position, , name = '']: Row, home: string): void {
  const parts = position.split(':');
  const [line, column] = parts.splice(-2).map(Number);
  const calls = error.calls ?? [];
  const heading = `${error}`;
  const frames = `${error.stack}`.slice(heading.length + calls.map(lineFor).join('').length);
  error.calls = [...calls.slice(0, MOST_CALLS - 1), { name, file: parts.join(':') || home, line, column }];
  error.stack = heading + error.calls.map(lineFor).join('') + frames;
}

/** As `locate`, for a function that makes calls or holds inlined ones. A number for `at` is a row of `table`. */
export function trace(thrown: unknown, at: string | number, file: string, table: readonly Row[]): BackslashError {
  if (typeof at === 'string') return locate(thrown, at, file);
  const [position, within, callee] = table[at];
  const isFromInside = thrown instanceof BackslashError && thrown.line > 0;
  const error = locate(thrown, position, file);
  // A lambda has named the calls around it already, and a jump is no error.
  if (isFromInside && (callee === undefined || !error.code)) return error;
  for (let row = isFromInside ? at : within; row !== null; row = table[row][1]) addCall(error, table[row], file);
  return error;
}
