import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { loopBody, misplacedWords, newName, readVar, sequenceWithoutGroup, unclosedList } from '../forms.js';
import { optional } from '../optional.js';
import { looksLikeVariable } from '../shadowed.js';
import type { Branch, Syntax } from '../tree.js';
import type { Classic } from './grammar.js';
import { infixHint } from './infix.js';

type Form = (reader: Classic, span: Span) => Syntax;

const EXPRESSION = { isExpression: true };

function body(reader: Classic, span: Span): Syntax {
  const node = reader.required(span, 'a body');
  reader.slips.argument(node, span);
  return node;
}

function branch(reader: Classic, span: Span, isCase = false): Branch {
  const test = reader.required(span, 'a test and a body', EXPRESSION);
  return { test: isCase ? test : optional(test), body: body(reader, span) };
}

function branches(reader: Classic, word: string): Branch[] {
  const found: Branch[] = [];
  for (let span = reader.continuation(word); span; span = reader.continuation(word))
    found.push(branch(reader, span, word === 'case'));
  return found;
}

function otherwise(reader: Classic): Syntax | undefined {
  const span = reader.continuation('else');
  return span && body(reader, span);
}

const readIf: Form = (reader, span) => ({
  kind: 'choice',
  branches: [branch(reader, span), ...branches(reader, 'elsif')],
  otherwise: otherwise(reader),
  ...span,
});

const readUnless: Form = (reader, span) => {
  const first = branch(reader, span);
  const test: Syntax = { kind: 'not', operands: [first.test], ...span };
  return { kind: 'choice', branches: [{ ...first, test }], otherwise: otherwise(reader), ...span };
};

const readMatch: Form = (reader, span) => ({
  kind: 'choice',
  subject: reader.required(span, 'a value and its cases', EXPRESSION),
  branches: branches(reader, 'case'),
  otherwise: otherwise(reader),
  ...span,
});

const logic =
  (kind: 'and' | 'or' | 'not', count: number): Form =>
  (reader, span) => {
    const what = count === 1 ? 'a value' : 'two values';
    return {
      kind,
      operands: Array.from({ length: count }, () => optional(reader.required(span, what, EXPRESSION))),
      ...span,
    };
  };

const readSet: Form = (reader, span) => {
  const { definitions } = reader;
  const { name } = newName(
    reader,
    span,
    () => reader.scanner.word(),
    (candidate) => definitions.isAssignable(candidate),
  );
  const value = reader.required(span, 'a name and a value');
  reader.slips.argument(value, span, looksLikeVariable('set', span) ? 'set' : undefined);
  definitions.markAssigned(name);
  return { kind: 'set', name, value, ...span };
};

const readFor: Form = (reader, span) => {
  const inSpan = reader.continuation('in');
  const variable = inSpan && newName(reader, inSpan, () => reader.scanner.word());
  const over = reader.required(span, 'a sequence and a body', EXPRESSION);
  if (over.kind === 'literal' && looksLikeVariable('for', span)) {
    throw errorAt('wrong-type', span, '\\for needs a sequence or an object, but got text');
  }
  const each = loopBody(reader, variable, () => body(reader, span));
  return { kind: 'loop', name: variable?.name, over, body: each, otherwise: otherwise(reader), ...span };
};

const readIndex: Form = (reader, span) => ({
  kind: 'index',
  target: reader.required(span, 'a value and a key', EXPRESSION),
  key: reader.required(span, 'a value and a key'),
  isRequired: reader.requiresParts,
  ...span,
});

function items(reader: Classic, opening: Span, closer: string): Syntax[] {
  const { scanner } = reader;
  const found: Syntax[] = [];
  for (let item = reader.argument({ closer }); item; item = reader.argument({ closer })) found.push(item);
  if (scanner.take(closer) || scanner.take(scanner.delimiters.close)) return found;
  throw unclosedList(opening, closer);
}

const readSequence: Form = (reader, span) => {
  const { open, close } = reader.scanner.delimiters;
  if (reader.scanner.take(open)) return { kind: 'sequence', items: items(reader, span, close), ...span };
  throw sequenceWithoutGroup(reader, span);
};

/** After its opening delimiter, which is at `span`. */
export function readObject(reader: Classic, span: Span, closer: string): Syntax {
  reader.enter(span);
  const found = items(reader, span, closer);
  reader.leave();
  if (found.length % 2) throw errorAt('odd-object', found[found.length - 1], 'this key has no value');
  return { kind: 'object', items: found, ...span };
}

/** The reserved words that make a statement, each with what reads it, which starts after the name. */
export const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['if', readIf],
  ['unless', readUnless],
  ['match', readMatch],
  ['and', logic('and', 2)],
  ['or', logic('or', 2)],
  ['not', logic('not', 1)],
  ['set', readSet],
  ['for', readFor],
  ['var', readVar],
  ['.', readIndex],
  ['seq', readSequence],
  ['break', (_, span) => ({ kind: 'break', ...span })],
  ['continue', (_, span) => ({ kind: 'continue', ...span })],
  ...misplacedWords(infixHint),
]);
