/** How one kind of JSON spells its tokens. All patterns are sticky. */
export interface Dialect {
  /** A run of whitespace, or one comment. */
  readonly space: RegExp;
  /** Whether it has comments, and a comma may stand before a closing bracket. */
  readonly isLoose: boolean;
  readonly number: RegExp;
  /** For each quote, a run of the characters that stand for themselves inside it. */
  readonly plainText: ReadonlyMap<string, RegExp>;
  readonly escape: RegExp;
  readonly unquote: (literal: string) => string;
  readonly bareName?: { readonly pattern: RegExp; readonly read: (written?: string) => string | undefined };
  readonly hint: string;
}

const json: Dialect = {
  space: /[ \t\r\n]+/y,
  isLoose: false,
  number: /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/iy,
  plainText: new Map([['"', /[ !#-[\]-\uffff]*/y]]),
  escape: /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y,
  unquote: JSON.parse,
  hint: 'JSON has double quotes around names and texts, no comments, and no comma before a closing bracket. A .jsonc or .json5 file may have those.',
};

const jsonl: Dialect = {
  ...json,
  hint: 'Each line of a .jsonl file holds one whole JSON value, with no comma after it.',
};

const jsonc: Dialect = {
  ...json,
  space: /[ \t\r\n]+|\/\/[^\r\n]*|\/\*.*?\*\//sy,
  isLoose: true,
  hint: 'JSON with comments has double quotes around names and texts, and commas between items.',
};

const JSON5_ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|0(?!\d)|\r\n|[^ux\d])/;
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0' };

const unescaped = (text: string): string =>
  text.replace(new RegExp(JSON5_ESCAPE, 'g'), (sequence) => {
    const [, letter] = sequence;
    if (letter === 'u' || letter === 'x') return String.fromCharCode(Number.parseInt(sequence.slice(2), 16));
    return /[\r\n\u2028\u2029]/.test(letter) ? '' : (CONTROLS[letter] ?? letter);
  });

const json5: Dialect = {
  space: /\s+|\/\/[^\r\n\u2028\u2029]*|\/\*.*?\*\//sy,
  isLoose: true,
  number: /[+-]?(?:Infinity|NaN|0[xX][\da-fA-F]+|(?:(?:0|[1-9]\d*)(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)/y,
  plainText: new Map([
    ['"', /[^"\\\r\n]*/y],
    ["'", /[^'\\\r\n]*/y],
  ]),
  escape: new RegExp(JSON5_ESCAPE, 'y'),
  unquote: (literal) => unescaped(literal.slice(1, -1)),
  bareName: {
    pattern: /(?!\d)(?:[\p{ID_Continue}$]|\u200c|\u200d|\\u[\da-fA-F]{4})+/uy,
    read: (written) => written && unescaped(written),
  },
  hint: 'JSON5 has quotes around texts, and commas between items.',
};

export const DIALECTS = { json, jsonl, jsonc, json5 };
