/** Where a piece of JavaScript ends. Pieces come one by one, so a tokenizer that needs a whole program cannot serve. */
export interface ScriptState {
  readonly mode: 'code' | '"' | "'" | '`' | 'regex' | 'class' | 'line' | 'block';
  /** What the last token leaves room for: an operand (`/` starts a pattern), a condition in brackets, or an operator. */
  readonly expects: 'operand' | 'condition' | 'operator' | 'property';
  /** The open brackets that matter: `$` for `${`, `c` for a condition's, and any bracket inside those. */
  readonly open: string;
  /** The last character, if its meaning depends on the next. */
  readonly held: string;
  readonly endsInMinus: boolean;
}

export const SCRIPT_START: ScriptState = { mode: 'code', expects: 'operand', open: '', held: '', endsInMinus: false };

type Cursor = { -readonly [Key in keyof ScriptState]: ScriptState[Key] };

const BEFORE_OPERAND = /^(await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(for|if|while|with)$/;
const WORD = /^[\p{ID_Continue}$]/u;

/** What ends a stretch in each mode. A final character that may begin a longer token is matched alone, to be held. */
const TOKENS: Record<ScriptState['mode'], RegExp> = {
  code: /\d[\w.]*|[\p{ID_Continue}$]+|\/[/*]|<!--|-->(?<=\n[ \t]*-->)|\+\+|--|\.\.\.|\S/gu,
  '"': /\\(?:\r\n|.)?|["\n]/gs,
  "'": /\\(?:\r\n|.)?|['\n]/gs,
  '`': /\\.?|`|\$\{|\$$/gs,
  regex: /\\.?|[/[\n]/gs,
  class: /\\.?|[\]\n]/gs,
  line: /[\n\r\u2028\u2029]/g,
  block: /\*\/|\*$/g,
};

function readBracket(cursor: Cursor, bracket: string): void {
  if (bracket === '(' || bracket === '{') {
    if (bracket === '(' && cursor.expects === 'condition') cursor.open += 'c';
    else if (cursor.open) cursor.open += bracket;
    cursor.expects = 'operand';
    return;
  }
  const closed = cursor.open.slice(-1);
  cursor.open = cursor.open.slice(0, -1);
  if (closed === '$') cursor.mode = '`';
  cursor.expects = bracket === '}' || closed === 'c' ? 'operand' : 'operator';
}

function readCode(cursor: Cursor, token: string): void {
  if (token === '"' || token === "'" || token === '`') cursor.mode = token;
  else if (token === '//' || token === '<!--' || token === '-->') cursor.mode = 'line';
  else if (token === '/*') cursor.mode = 'block';
  else if (token === '/' && cursor.expects !== 'operator') cursor.mode = 'regex';
  else if ('(){}'.includes(token)) readBracket(cursor, token);
  else if (WORD.test(token)) {
    const keyword = cursor.expects === 'property' ? '' : token;
    cursor.expects = BEFORE_CONDITION.test(keyword)
      ? 'condition'
      : BEFORE_OPERAND.test(keyword)
        ? 'operand'
        : 'operator';
  } else if (token === '.') cursor.expects = 'property';
  else if (token !== '++' && token !== '--') cursor.expects = token === ']' ? 'operator' : 'operand';
}

function readInside(cursor: Cursor, token: string): void {
  if (token[0] === '\\') return;
  if (token === '${') Object.assign(cursor, { mode: 'code', expects: 'operand', open: `${cursor.open}$` });
  else if (token === '[' || token === ']') cursor.mode = token === '[' ? 'class' : 'regex';
  else {
    if (cursor.mode !== 'line' && cursor.mode !== 'block') cursor.expects = 'operator';
    cursor.mode = 'code';
  }
}

export function readScript(state: ScriptState, piece: string): ScriptState {
  const text = state.held + piece;
  const cursor: Cursor = { ...state, held: '', endsInMinus: text.endsWith('-') };
  for (let position = 0; position < text.length; ) {
    const pattern = TOKENS[cursor.mode];
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) break;
    position = pattern.lastIndex;
    const isUnfinished = cursor.mode === 'code' ? token === '/' : token === '\\' || token === '$' || token === '*';
    if (isUnfinished && position === text.length) cursor.held = token;
    else if (cursor.mode === 'code') readCode(cursor, token);
    else readInside(cursor, token);
  }
  return cursor;
}

/** The mode that a value would land in: a value never begins a comment, so a held slash divides or starts a pattern. */
export const modeAtValue = ({ mode, held, expects }: ScriptState): ScriptState['mode'] =>
  held === '/' && expects !== 'operator' ? 'regex' : mode;

export const afterScriptValue = (state: ScriptState): ScriptState => ({
  ...state,
  expects: state.mode === 'code' ? 'operator' : state.expects,
  held: '',
  endsInMinus: false,
});
