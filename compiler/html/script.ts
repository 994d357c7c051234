/** Where a piece of JavaScript ends. Pieces come one by one, so a tokenizer that needs a whole program cannot serve. */
export interface ScriptState {
  readonly mode: 'code' | '"' | "'" | '`' | 'regex' | 'class' | 'line' | 'block';
  /** What the last token leaves room for: an operand (`/` starts a pattern), a condition in brackets, or an operator. */
  readonly expects: 'operand' | 'condition' | 'operator' | 'property';
  /** The open brackets that matter: `$` for `${`, `c` for a condition's, and any bracket inside those. */
  readonly open: string;
  /** The last character, if its meaning depends on the next. */
  readonly held: string;
  /**
   * In code, what a value here would join or be taken for. `property`: after `name.`. `dot`: after any other point.
   * `statement` and `arrow`: a brace would open a block. `line`: only a line break has ended the statement before.
   */
  readonly ending: '' | 'minus' | 'keyword' | 'word' | 'property' | 'dot' | 'statement' | 'arrow' | 'line';
}

export const SCRIPT_START: ScriptState = { mode: 'code', expects: 'operand', open: '', held: '', ending: 'statement' };

type Cursor = { -readonly [Key in keyof ScriptState]: ScriptState[Key] };

const BEFORE_OPERAND = /^(await|case|default|delete|do|else|in|instanceof|new|of|return|throw|typeof|void|yield)$/;
const BEFORE_CONDITION = /^(for|if|while|with)$/;
const JOINING = ['minus', 'keyword', 'word'];
const WORD = /^[\p{ID_Continue}$]/u;

/** What ends a stretch in each mode. A final character that may begin a longer token is matched alone, to be held. */
const TOKENS: Record<ScriptState['mode'], RegExp> = {
  code: /\d[\w.]*|[\p{ID_Continue}$]+|\/[/*]|<!--|-->(?<=\n[ \t]*-->)|=>|\+\+|--|\.\.\.|\S/gu,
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

const TAKES_VALUE = /\b(as|extends|from|import)$/;

/** The ending after a token of code, which `isLast` in its piece or not. */
function endingAfter(token: string, before: Cursor['expects'], { expects }: Cursor, isLast: boolean): Cursor['ending'] {
  if (token === '=>') return 'arrow';
  if (token === '.') return 'dot';
  if (token.endsWith('-')) return isLast ? 'minus' : '';
  if (!WORD.test(token)) return /^[;{}]$/.test(token) || (token === ')' && expects === 'operand') ? 'statement' : '';
  const isKeyword = expects !== 'operator' || (before !== 'property' && TAKES_VALUE.test(token));
  if (isLast) return isKeyword ? 'keyword' : 'word';
  return token === 'else' ? 'statement' : '';
}

export function readScript(state: ScriptState, piece: string): ScriptState {
  const text = state.held + piece;
  const cursor: Cursor = { ...state, held: '' };
  // A space or comment parts a value from the token before it.
  if (text && JOINING.includes(cursor.ending)) cursor.ending = '';
  for (let position = 0; position < text.length; ) {
    const pattern = TOKENS[cursor.mode];
    pattern.lastIndex = position;
    const token = pattern.exec(text)?.[0];
    if (token === undefined) break;
    position = pattern.lastIndex;
    const isUnfinished = cursor.mode === 'code' ? token === '/' : token === '\\' || token === '$' || token === '*';
    const { mode, expects } = cursor;
    if (isUnfinished && position === text.length) cursor.held = token;
    else if (mode === 'code') readCode(cursor, token);
    else readInside(cursor, token);
    if (mode === 'code' && cursor.mode !== 'line' && cursor.mode !== 'block')
      cursor.ending = endingAfter(token, expects, cursor, position === text.length);
  }
  if (cursor.mode !== 'code') return cursor;
  const end = text.trimEnd();
  if (cursor.ending === 'dot' && /[\w$)\]]\??\.$/.test(end.slice(-3))) cursor.ending = 'property';
  const isWhole = cursor.expects === 'operator' && !cursor.held && !TAKES_VALUE.test(end.slice(-8));
  if (isWhole && text.includes('\n', end.length)) cursor.ending = 'line';
  return cursor;
}

/** The mode that a value would land in: a value never begins a comment, so a held slash divides or starts a pattern. */
export const modeAtValue = ({ mode, held, expects }: ScriptState): ScriptState['mode'] =>
  held === '/' && expects !== 'operator' ? 'regex' : mode;

export const afterScriptValue = (state: ScriptState): ScriptState => ({
  ...state,
  expects: state.mode === 'code' ? 'operator' : state.expects,
  held: '',
  ending: state.mode === 'code' ? 'word' : '',
});
