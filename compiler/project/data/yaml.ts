import { isCollection, parseDocument, visit } from 'yaml';
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Source } from '../../diagnostics/source.js';

const HINT = 'Indent with spaces, and put quotes around a text that holds ": " or starts with a symbol.';

/** Postcodes and telephone numbers, which would lose their first character as numbers. */
const ONLY_LOOKS_NUMERIC = /^(?:\+|-?0\d)/;
const DECIMAL = /^-?[\d.]+(?:e[+-]?\d+)?$/i;

/** Reads YAML with its objects as `Map`s, its decimal numbers through `toNumber`, and its dates as text. */
export function parseYaml(source: Source, toNumber: (digits: string, start: number) => unknown): unknown {
  function fail(message: string, start = 0): never {
    const line = source.lineText(source.positionOf(start).line);
    const cause = /:\u00a0/.test(line) ? 'a no-break space follows the colon, where a plain space must' : message;
    throw errorAt('bad-data', { source, start, end: start + 1 }, `this is not valid YAML: ${cause}`, HINT);
  }

  // The parser does not know the lone carriage return as a line break.
  const document = parseDocument(source.text.replace(/\r(?!\n)/g, '\n'), {
    schema: 'core',
    merge: true,
    intAsBigInt: true,
    resolveKnownTags: false,
    prettyErrors: false,
  });
  const [error] = document.errors;
  if (error) fail(error.code === 'MULTIPLE_DOCS' ? 'a data file holds one document' : error.message, error.pos[0]);

  const anchors = new Set<string | undefined>();
  visit(document, {
    Alias(_, { source: name, range }) {
      if (!anchors.has(name)) fail(`no anchor &${name} comes before this`, range?.[0]);
    },
    Collection: (_, { anchor }) => void anchors.add(anchor),
    Pair(_, { key }) {
      if (isCollection(key)) fail('a key must be a text', key.range?.[0]);
    },
    Scalar(role, node) {
      anchors.add(node.anchor);
      const { value, source: written = '', range } = node;
      const isNumber = typeof value === 'number' || typeof value === 'bigint';
      if (role === 'key' ? typeof value !== 'symbol' : isNumber && ONLY_LOOKS_NUMERIC.test(written))
        node.value = written;
      else if (isNumber && DECIMAL.test(written)) node.value = toNumber(written, range?.[0] ?? 0);
    },
  });
  try {
    // Aliases share their value, so many of them cost nothing; the bound stops those that multiply each other.
    return document.toJS({ mapAsMap: true, maxAliasCount: 100_000 }) ?? new Map();
  } catch (thrown) {
    fail((thrown as Error).message);
  }
}
