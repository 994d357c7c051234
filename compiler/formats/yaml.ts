/** Where a piece of YAML ends, as far as the writing of a value depends on it. */
export interface YamlState {
  readonly at: /** In the spaces that begin a line. */
    | 'indent'
    /** Where a scalar or collection may start. */
    | 'node'
    | 'plain'
    | 'double'
    | 'single'
    /** After a closing quote or bracket. */
    | 'after'
    /** In an anchor, an alias or a tag. */
    | 'name'
    | 'comment'
    /** After a block scalar's `|` or `>`, and in one of its lines. */
    | 'header'
    | 'block'
    | 'off'
    | 'lost';
  /** While only indentation and dashes stand on the line, the column; then where its first scalar or its content began. */
  readonly column: number;
  /** Only indentation and dashes stand before the current node. */
  readonly isLead?: boolean;
  /** A dash is among them. */
  readonly isItem?: boolean;
  /** The least indentation of a line that belongs to the current key or item. */
  readonly least: number;
  /** How many brackets and braces are open. */
  readonly depth: number;
  /** In a plain scalar: all of it while it could still be an indicator, and then `x` with any last space or colon. */
  readonly tail?: string;
  /** A plain scalar ended the line before, and a line that is deep enough goes on with it. */
  readonly mayContinue?: boolean;
  /** The line before ended in a key or dash that has no value yet. */
  readonly isOpen?: boolean;
  /** In a block scalar: the indentation of its content, or `unsettled` until a line or the header gives it. */
  readonly block?: number | 'unsettled';
  /** After a backslash in double quotes. */
  readonly isEscaping?: boolean;
  /** In a stored group. */
  readonly isStored?: boolean;
}

export const YAML_START: YamlState = { at: 'indent', column: 0, least: 0, depth: 0 };

type Cursor = { -readonly [Key in keyof YamlState]: YamlState[Key] };

const isSpace = (character: string): boolean => character === ' ' || character === '\t';
const isBreak = (character: string): boolean => character === '\n' || character === '\r';

/** Settles what the line is, now that its indentation is known. */
export function afterIndent(state: YamlState): YamlState {
  if (state.at !== 'indent') return state;
  const { column, least, depth, block, isStored } = state;
  if (block !== undefined && column >= (block === 'unsettled' ? least : block))
    return { at: 'block', column, least, depth, isStored, block: block === 'unsettled' ? column : block };
  if (state.mayContinue && (depth > 0 || column >= least))
    return { at: 'plain', column, least, depth, isStored, tail: 'x ', isLead: depth === 0 };
  return { at: 'node', column, least, depth, isStored, isLead: depth === 0, isOpen: state.isOpen };
}

function endLine(cursor: Cursor): void {
  const mayContinue = cursor.at === 'plain' || (cursor.at === 'indent' && cursor.mayContinue);
  const isOpen = cursor.at === 'node' || (cursor.at === 'indent' && cursor.isOpen);
  Object.assign(cursor, {
    at: 'indent',
    column: 0,
    isLead: false,
    isItem: false,
    tail: undefined,
    mayContinue,
    isOpen,
  });
}

/** After the colon of a key. */
function startValue(cursor: Cursor): void {
  if (cursor.isLead) cursor.least = cursor.column + 1;
  Object.assign(cursor, { at: 'node', column: 0, isLead: false, tail: undefined });
}

function readFlowSign(cursor: Cursor, sign: string): void {
  if (sign !== ',') cursor.depth += sign === '[' || sign === '{' ? 1 : -1;
  Object.assign(cursor, {
    at: sign === ']' || sign === '}' ? 'after' : 'node',
    column: 0,
    isLead: false,
    tail: undefined,
  });
}

const isFlowSign = ({ depth }: Cursor, character: string): boolean => depth > 0 && ',[]{}'.includes(character);

/** A space or line break makes an indicator of what stands before it. */
function endIndicator(cursor: Cursor): void {
  const { tail = '', column, isLead } = cursor;
  if (tail === 'x:') startValue(cursor);
  else if (tail === '---' || tail === '...')
    Object.assign(cursor, { at: 'node', least: 0, isLead: false, tail: undefined });
  else if (/^[-?:]$/.test(tail))
    Object.assign(
      cursor,
      { at: 'node', tail: undefined },
      isLead && { least: column + 1, column: column + 1, isItem: true },
    );
}

function readPlain(cursor: Cursor, character: string): void {
  const { tail = '' } = cursor;
  if (isFlowSign(cursor, character)) readFlowSign(cursor, character);
  else if (character === '#' && tail === 'x ') Object.assign(cursor, { at: 'comment', tail: undefined });
  else if (/^(-{1,3}|\.{1,3}|[?:])$/.test(tail + character)) cursor.tail = tail + character;
  else cursor.tail = isSpace(character) ? 'x ' : character === ':' ? 'x:' : 'x';
}

function readNode(cursor: Cursor, character: string): void {
  if (isSpace(character)) cursor.column += cursor.isLead ? 1 : 0;
  else if (character === '[' || character === '{' || isFlowSign(cursor, character)) readFlowSign(cursor, character);
  else if (character === '#') cursor.at = 'comment';
  else if (character === '"') cursor.at = 'double';
  else if (character === "'") cursor.at = 'single';
  else if ('&*!'.includes(character)) cursor.at = 'name';
  else if ('|>'.includes(character) && cursor.depth === 0) Object.assign(cursor, { at: 'header', block: 'unsettled' });
  else readPlain(Object.assign(cursor, { at: 'plain' }), character);
}

function readQuoted(cursor: Cursor, character: string): void {
  if (cursor.isEscaping) cursor.isEscaping = false;
  else if (cursor.at === 'double' && character === '\\') cursor.isEscaping = true;
  else if (character === (cursor.at === 'double' ? '"' : "'")) cursor.at = 'after';
}

function readOnLine(cursor: Cursor, character: string): void {
  const { at } = cursor;
  if (at === 'node') readNode(cursor, character);
  else if (at === 'plain') readPlain(cursor, character);
  else if (at === 'comment' || at === 'block') return;
  else if (character === '#' && at !== 'name') cursor.at = 'comment';
  else if (at === 'header' && /[1-9]/.test(character)) cursor.block = Math.max(cursor.least - 1, 0) + Number(character);
  else if (isFlowSign(cursor, character)) readFlowSign(cursor, character);
  else if (at === 'after' && character === ':') startValue(cursor);
  // Two apostrophes are one.
  else if (at === 'after' && character === "'") cursor.at = 'single';
  // A key after an anchor begins where the anchor does, so the column stays.
  else if (at === 'name' && isSpace(character)) cursor.at = 'node';
}

export function readYaml(state: YamlState, text: string): YamlState {
  if (state.at === 'off' || state.at === 'lost') return state;
  let cursor: Cursor = { ...state };
  for (const character of text) {
    if (cursor.at === 'double' || cursor.at === 'single') readQuoted(cursor, character);
    else if (cursor.at === 'indent' && character === ' ') cursor.column++;
    else {
      if (cursor.at === 'indent' && !isBreak(character)) cursor = { ...afterIndent(cursor) };
      if (cursor.at === 'plain' && (isSpace(character) || isBreak(character))) endIndicator(cursor);
      if (isBreak(character)) endLine(cursor);
      else readOnLine(cursor, character);
    }
  }
  return cursor;
}

const DESCRIPTIONS: Partial<Record<YamlState['at'], string>> = {
  double: 'double quotes',
  single: 'single quotes',
  comment: 'a comment',
  block: 'a block scalar',
  header: "a block scalar's header",
  name: 'an anchor, alias or tag',
  after: 'the space after a quote or bracket',
};

export const describeYaml = (state: YamlState): string =>
  DESCRIPTIONS[state.at] ?? (state.depth > 0 ? 'a scalar between brackets' : 'a scalar without quotes');
