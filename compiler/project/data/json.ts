import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';

const SPACE = /[ \t\r\n]*/y;
const NUMBER = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/iy;
const CONSTANT = /true|false|null/y;
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;
const HINT = 'JSON has double quotes around names and texts, no comments, and no comma before a closing bracket.';

function describeStart(text: string): string {
  if (/^[\r\n]/.test(text)) return 'a line break';
  if (/^\/[/*]/.test(text)) return 'a comment';
  if (/^[\p{C}\p{Z}]/u.test(text)) return `U+${text.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}`;
  return /^(?:[\w`-]+|.)/u.exec(text)?.[0] ?? '';
}

/**
 * Reads JSON with its objects as `Map`s, and its numbers through `toNumber`. Parsers that build plain objects
 * move keys such as "2024" to the front, and `JSON.parse` gives neither a number's digits nor every error's place.
 */
export function parseJson(source: Source, toNumber: (digits: string, start: number) => unknown): unknown {
  const { text } = source;
  let at = 0;

  function fail(message: string, hint = HINT): never {
    throw errorAt('bad-data', { source, start: at, end: at + 1 }, message, hint);
  }

  function expected(what: string): never {
    fail(
      `the JSON needs ${what} here, but ${at < text.length ? `has ${describeStart(text.slice(at, at + 20))}` : 'ends'}`,
    );
  }

  function match(pattern: RegExp): string | undefined {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  }

  function take(character: string): boolean {
    match(SPACE);
    if (text[at] !== character) return false;
    at++;
    return true;
  }

  function restOfString(): string {
    const start = at - 1;
    do match(PLAIN_TEXT);
    while (match(ESCAPE));
    if (text[at] === '\\') fail('JSON has no such escape', 'Write a backslash as \\\\');
    if (text[at] !== '"') expected('a closing quote');
    return JSON.parse(text.slice(start, ++at));
  }

  function eachUntil(close: string, readItem: () => void): void {
    if (take(close)) return;
    do readItem();
    while (take(','));
    if (!take(close)) expected(`a comma or ${close}`);
  }

  function readField(fields: Map<string, unknown>): void {
    if (!take('"')) expected('a name in double quotes');
    const start = at - 1;
    const name = restOfString();
    if (fields.has(name)) {
      throw errorAt(
        'bad-data',
        { source, start, end: at },
        `"${name}" is given twice`,
        'Remove or rename one of them.',
      );
    }
    if (!take(':')) expected('a colon');
    fields.set(name, readValue());
  }

  function readValue(): unknown {
    if (take('"')) return restOfString();
    if (take('[')) {
      const elements: unknown[] = [];
      eachUntil(']', () => elements.push(readValue()));
      return elements;
    }
    if (take('{')) {
      const fields = new Map<string, unknown>();
      eachUntil('}', () => readField(fields));
      return fields;
    }
    const digits = match(NUMBER);
    return digits ? toNumber(digits, at - digits.length) : JSON.parse(match(CONSTANT) ?? expected('a value'));
  }

  const value = readValue();
  match(SPACE);
  if (at < text.length) expected('to end');
  return value;
}
