/** Where a piece of JSON ends. Comments and single quotes are those of JSONC and JSON5. */
export interface JsonState {
  readonly at: 'value' | '"' | "'" | 'line' | 'block' | 'off' | 'lost';
  /** The last character, if its meaning depends on the next. */
  readonly held?: string;
}

export const JSON_START: JsonState = { at: 'value' };

const TOKENS: Partial<Record<JsonState['at'], RegExp>> = {
  value: /["']|\/[/*]|\/$/g,
  '"': /\\.?|"/gs,
  "'": /\\.?|'/gs,
  line: /[\r\n]/g,
  block: /\*\/|\*$/g,
};

const OPENED: Record<string, JsonState['at']> = { '"': '"', "'": "'", '//': 'line', '/*': 'block' };

export function readJson(state: JsonState, piece: string): JsonState {
  const text = (state.held ?? '') + piece;
  let { at } = state;
  for (let pattern = TOKENS[at], position = 0; pattern; pattern = TOKENS[at]) {
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) break;
    position = pattern.lastIndex;
    if (/^[\\/*]$/.test(token)) return { at, held: token };
    if (token[0] !== '\\') at = at === 'value' ? OPENED[token] : 'value';
  }
  return at === 'value' ? JSON_START : { at };
}

export const describeJson = ({ at }: JsonState): string =>
  at === 'value' ? 'the place of a JSON value' : at === 'line' || at === 'block' ? 'a comment' : 'a string';
