import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { sequenceWithoutGroup, unclosedList } from '../forms.js';
import { written } from '../scanner.js';
import type { Syntax } from '../tree.js';
import type { Modern } from './grammar.js';
import { readPipes } from './pipes.js';
import { describeNext } from './slips.js';
import { COMPARED } from './tests.js';

/** Hyphens too, for the names of attributes. */
const KEY = /[\p{L}_](?:[\p{L}\p{M}\p{Nd}_]|-(?=[\p{L}\d_]))*/uy;
const SHORTHAND = /\s*,\s*[\p{L}_]/uy;

function readItem(reader: Modern, opening: Span, closer: string): Syntax {
  const { scanner } = reader;
  const start = scanner.position;
  const item = reader.argument(COMPARED);
  if (item) return readPipes(reader, item, start);
  if (scanner.atEnd) throw unclosedList(opening, closer);
  const { span, text } = describeNext(reader);
  const hint = `Text needs quotes. If ${written(opening)} itself is text, double its backslash.`;
  throw errorAt('stray-text', span, `${text} is no value`, hint);
}

function readKey(reader: Modern, opening: Span, closer: string): Syntax {
  const { scanner } = reader;
  const start = scanner.position;
  const name = scanner.match(KEY);
  if (!name) return readItem(reader, opening, closer);
  const span = scanner.span(start);
  reader.mark('field', span);
  if (scanner.peek(SHORTHAND)) throw errorAt('odd-object', span, 'this key has no value', `Write ${name}: ${name}`);
  return { kind: 'literal', value: name, isBare: true, ...span };
}

function readItems(reader: Modern, opening: Span, closer: string, hasKeys: boolean): Syntax[] {
  const { scanner } = reader;
  const items: Syntax[] = [];
  reader.within({ isEnclosed: true, isInList: true }, () => {
    reader.skipSpaceAndComments();
    while (!scanner.take(closer) && !scanner.take(scanner.delimiters.close)) {
      const isKey = hasKeys && items.length % 2 === 0;
      items.push((isKey ? readKey : readItem)(reader, opening, closer));
      reader.skipSpaceAndComments();
      if (!(isKey && scanner.take(':'))) scanner.take(',');
      reader.skipSpaceAndComments();
    }
  });
  return items;
}

export function readSequence(reader: Modern, span: Span): Syntax {
  const { scanner } = reader;
  scanner.skipSpace();
  if (!scanner.take(scanner.delimiters.open)) throw sequenceWithoutGroup(reader, span);
  return { kind: 'sequence', items: readItems(reader, span, scanner.delimiters.close, false), ...span };
}

/** After its opening delimiter, which is at `span`. */
export function readObject(reader: Modern, span: Span, closer: string): Syntax {
  const items = readItems(reader, span, closer, true);
  if (items.length % 2 === 0) return { kind: 'object', items, ...span };
  const last = items[items.length - 1];
  const { command, open, close } = reader.scanner.delimiters;
  const hint =
    items.length === 1
      ? `To set a variable apart, the brace comes first: ${open}${command}${written(last)}${close}`
      : `Write each key with its value: ${command}${open}name: "Ada", age: 36${close}`;
  throw errorAt('odd-object', last, 'this key has no value', hint);
}
