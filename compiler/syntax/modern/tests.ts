// Tests as they are usually written: comparisons, then `not`, `and` and `or`, from tightest to loosest.
import { errorAt } from '../../diagnostics/diagnostic.js';
import { replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import { makeCall } from '../calls.js';
import { optional } from '../optional.js';
import { written } from '../scanner.js';
import type { Logic, Syntax } from '../tree.js';
import { required } from './calls.js';
import type { Modern } from './grammar.js';
import { builtIn } from './meaning.js';
import { readPipes } from './pipes.js';
import { badHead, refuseTextAsTest } from './slips.js';

const WORD_END = '(?![\\p{L}\\p{M}\\p{Nd}_.])';
const OPERATORS = {
  or: new RegExp(`or${WORD_END}|\\|\\|`, 'uy'),
  and: new RegExp(`and${WORD_END}|&&`, 'uy'),
  not: new RegExp(`not${WORD_END}|!`, 'uy'),
  // A tag after the test shows a body without braces.
  comparison: /[=!]==?|<>|\/=|=[<>]?|[<>]=|>|<(?![/!]|[a-zA-Z][\w-]*(?:\/?>|\s+[\w-]+=["']))/y,
};

const REWRITES = new Map(
  Object.entries({
    '=': '==',
    '===': '==',
    '!==': '!=',
    '<>': '!=',
    '/=': '!=',
    '=>': '>=',
    '=<': '<=',
    '&&': 'and',
    '||': 'or',
    '!': 'not',
  }),
);
const COMMANDS = new Map(Object.entries({ '==': '=', '!=': '/=' }));
/** `!a == b` and `not a == b` differ, so the rewrite is certain only before one value. */
const ONE_VALUE = /\s*(?:\([^()]*\)|[\\\p{L}\d_.]+)\s*(?:[{)]|&&|\|\||and\b|or\b)/uy;

/** A parameter that any value fits, so that a missing word is told that text needs quotes. */
export const COMPARED = { name: 'value' };

interface Operator extends Span {
  readonly text: string;
}

function takeOperator(reader: Modern, pattern: RegExp): Operator | undefined {
  const { scanner } = reader;
  const before = scanner.position;
  reader.skipSpaceAndComments();
  const start = scanner.position;
  const found = scanner.delimiter ? undefined : scanner.match(pattern);
  if (!found) {
    scanner.position = before;
    return undefined;
  }
  const span = scanner.span(start);
  const text = REWRITES.get(found) ?? found;
  reader.mark(/\w/.test(found) ? 'keyword' : 'operator', span);
  if (text !== found) {
    const gap = (at: number, apart: RegExp): string =>
      /\w/.test(text) && !apart.test(scanner.text[at] ?? ' ') ? ' ' : '';
    const rewrite = gap(start - 1, /[\s(]/) + text + gap(span.end, /\s/);
    const edits = found !== '!' || scanner.peek(ONE_VALUE) ? [replacing(span, rewrite)] : undefined;
    reader.report(errorAt('bad-test', span, `a test has no operator ${found}`, `Write ${text} instead.`, edits));
  }
  return { text, ...span };
}

/** An argument with its pipes, for the form or operator at `owner`. */
export function readOperand(reader: Modern, owner: Span, what: string, isCompared = false): Syntax {
  reader.skipSpaceAndComments();
  const start = reader.scanner.position;
  return readPipes(reader, required(reader, owner, what, isCompared ? COMPARED : undefined), start);
}

function readComparison(reader: Modern, owner: Span): Syntax {
  const left = readOperand(reader, owner, 'a value');
  const operator = takeOperator(reader, OPERATORS.comparison);
  if (!operator) return left;
  const right = readOperand(reader, operator, 'a value after it', true);
  const second = takeOperator(reader, OPERATORS.comparison);
  if (second) {
    const hint = `Join two comparisons with and: a ${operator.text} b and b ${second.text} c`;
    throw errorAt('bad-test', second, `${written(second)} cannot follow another comparison`, hint);
  }
  const callee = builtIn(COMMANDS.get(operator.text) ?? operator.text);
  return makeCall(reader, { callee, span: operator, all: [left, right], options: [] });
}

/** A value that counts as true or false, and so may be missing. */
export function asTest(reader: Modern, node: Syntax): Syntax {
  refuseTextAsTest(reader, node);
  return optional(node);
}

export function logic(kind: Logic['kind'], operands: readonly Syntax[], { source, start, end }: Span): Logic {
  return { kind, operands: operands.map(optional), emptyIsFalse: true, source, start, end };
}

function readNegation(reader: Modern, owner: Span): Syntax {
  const operator = takeOperator(reader, OPERATORS.not);
  if (!operator) return readComparison(reader, owner);
  reader.enter(operator);
  const operand = asTest(reader, readNegation(reader, operator));
  reader.leave();
  return logic('not', [operand], operator);
}

function readChain(reader: Modern, owner: Span, kind: 'and' | 'or'): Syntax {
  const readNext = (after: Span): Syntax =>
    kind === 'or' ? readChain(reader, after, 'and') : readNegation(reader, after);
  let node = readNext(owner);
  for (let levels = 0; ; levels++) {
    const operator = takeOperator(reader, OPERATORS[kind]);
    if (!operator) {
      reader.leave(levels);
      return node;
    }
    reader.enter(operator);
    const right = readNext(operator);
    // The last operand of `or` may well be a text to fall back on.
    node = logic(kind, [asTest(reader, node), kind === 'and' ? asTest(reader, right) : right], operator);
  }
}

/** Reads the head of a form, or what stands in round brackets. */
export const inHead = <Result>(reader: Modern, read: () => Result): Result =>
  reader.within({ isEnclosed: true, isInList: false }, read);

/** The test of the form at `owner`. */
export const readTest = (reader: Modern, owner: Span): Syntax => inHead(reader, () => readChain(reader, owner, 'or'));

/** Round brackets, whose first is next. */
export function readBrackets(reader: Modern): Syntax {
  const { scanner } = reader;
  const start = scanner.position;
  scanner.take('(');
  const opening = scanner.span(start);
  reader.enter(opening);
  const node = readTest(reader, opening);
  reader.leave();
  reader.skipSpaceAndComments();
  if (scanner.take(')')) return node;
  throw badHead(reader, opening, opening.end, 'bracket');
}
