import { type AST, ParseError, parseTOML } from 'toml-eslint-parser';
import { codeOf, toFields, toNumber } from '../data/values.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';

const HINT = 'TOML has one name = value on each line, with straight quotes around each text.';

type Table = Map<string, unknown>;
type Path = readonly (string | number)[];

/** The table at `path`, made on the way. A number in it counts the tables of a `[[list]]`. */
function tableAt(root: Table, path: Path): Table {
  let holder: Table | unknown[] = root;
  for (const [index, step] of path.entries()) {
    const empty = typeof path[index + 1] === 'number' ? [] : new Map();
    if (Array.isArray(holder)) holder[step as number] ??= empty;
    else if (!holder.has(step as string)) holder.set(step as string, empty);
    holder = (Array.isArray(holder) ? holder[step as number] : holder.get(step as string)) as Table | unknown[];
  }
  return holder as Table;
}

function finished(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(finished);
  if (!(value instanceof Map)) return value;
  return toFields(new Map([...value].map(([name, inner]) => [name, finished(inner)])));
}

/** Reads TOML 1.1, with its numbers' digits and with its dates as text. Other parsers give only doubles. */
export function parseToml({ source, start, end }: Span): unknown {
  const text = source.text.slice(start, end).replace(/\r(?!\n)/g, '\n');
  const spanOf = (from: number, to: number): Span => ({ source, start: start + from, end: start + to });

  function fill(table: Table, items: readonly (AST.TOMLKeyValue | AST.TOMLTable)[]): Table {
    for (const item of items) {
      if (item.type === 'TOMLTable') fill(tableAt(table, item.resolvedKey), item.body);
      else {
        const path = item.key.keys.map((key) => (key.type === 'TOMLBare' ? key.name : key.value));
        tableAt(table, path.slice(0, -1)).set(path[path.length - 1], contentOf(item.value));
      }
    }
    return table;
  }

  function contentOf(node: AST.TOMLContentNode): unknown {
    if (node.type === 'TOMLArray') return node.elements.map(contentOf);
    if (node.type === 'TOMLInlineTable') return fill(new Map(), node.body);
    if (node.kind === 'string' || node.kind === 'boolean') return node.value;
    if (node.kind === 'integer') return toNumber(`${node.bigint}`, () => spanOf(...node.range));
    if (node.kind !== 'float') return node.datetime;
    return /inf|nan/.test(node.number) ? node.value : toNumber(node.number, () => spanOf(...node.range));
  }

  try {
    return finished(fill(new Map(), parseTOML(text, { tomlVersion: '1.1' }).body[0].body));
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { index, message } = error;
    const unseen = /^(?![ \t\r\n])[\p{C}\p{Z}]/u.exec(text.slice(index, index + 2));
    const cause = message.replace(/^./, (first) => first.toLowerCase()) + (unseen ? ` (${codeOf(unseen[0])})` : '');
    throw errorAt('bad-data', spanOf(index, index + 1), `this is not valid TOML: ${cause}`, HINT);
  }
}
