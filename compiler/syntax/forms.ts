import { isReserved, matchesWhole, NAME } from '../commands/names.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { optional } from './optional.js';
import type { Parser } from './parser.js';
import { looksLikeVariable, variableHint } from './shadowed.js';
import type { Branch, Syntax } from './tree.js';

type Form = (parser: Parser, span: Span) => Syntax;

const EXPRESSION = { isExpression: true };
const VAR_NAME = /[\p{L}_](?:[\p{L}\p{M}\p{Nd}_]|[.-](?=[\p{L}_]))*/uy;

function body(parser: Parser, span: Span): Syntax {
  const node = parser.required(span, 'a body');
  parser.lint.argument(node, span);
  return node;
}

function branch(parser: Parser, span: Span, isCase = false): Branch {
  const test = parser.required(span, 'a test and a body', EXPRESSION);
  return { test: isCase ? test : optional(test), body: body(parser, span) };
}

function branches(parser: Parser, word: string): Branch[] {
  const found: Branch[] = [];
  for (let span = parser.continuation(word); span; span = parser.continuation(word))
    found.push(branch(parser, span, word === 'case'));
  return found;
}

function otherwise(parser: Parser): Syntax | undefined {
  const span = parser.continuation('else');
  return span && body(parser, span);
}

const parseIf: Form = (parser, span) => ({
  kind: 'choice',
  branches: [branch(parser, span), ...branches(parser, 'elsif')],
  otherwise: otherwise(parser),
  ...span,
});

const parseUnless: Form = (parser, span) => {
  const first = branch(parser, span);
  const test: Syntax = { kind: 'not', operands: [first.test], ...span };
  return { kind: 'choice', branches: [{ ...first, test }], otherwise: otherwise(parser), ...span };
};

const parseMatch: Form = (parser, span) => ({
  kind: 'choice',
  subject: parser.required(span, 'a value and its cases', EXPRESSION),
  branches: branches(parser, 'case'),
  otherwise: otherwise(parser),
  ...span,
});

const logic =
  (kind: 'and' | 'or' | 'not', count: number): Form =>
  (parser, span) => {
    const what = count === 1 ? 'a value' : 'two values';
    return {
      kind,
      operands: Array.from({ length: count }, () => optional(parser.required(span, what, EXPRESSION))),
      ...span,
    };
  };

/** The name that `\set` or `\in` at `span` gives a value. */
function newName({ scanner }: Parser, span: Span, isFree: (name: string) => boolean): string {
  scanner.skipSpace();
  const start = scanner.position;
  const quoted = scanner.string();
  const name = quoted ?? scanner.word();
  const written = span.source.text.slice(span.start, span.end);
  if (!quoted && !matchesWhole(NAME, name)) {
    const message = `${written} needs a plain name${name && `, not ${name}`}`;
    const hint = name
      ? `Write it bare: ${written} item …`
      : variableHint(written.slice(scanner.delimiters.command.length));
    throw errorAt('bad-variable-name', name ? scanner.span(start) : span, message, hint);
  }
  if (isReserved(name) || !isFree(name)) {
    const message = `${name} is ${isReserved(name) ? 'a reserved word' : 'a command'}, so ${written} cannot take it`;
    throw errorAt('bad-variable-name', scanner.span(start), message, `Choose another name, such as my_${name}.`);
  }
  return name;
}

const parseSet: Form = (parser, span) => {
  const { definitions } = parser.reading;
  const name = newName(parser, span, (candidate) => definitions.isAssignable(candidate));
  const value = parser.required(span, 'a name and a value');
  parser.lint.argument(value, span, looksLikeVariable('set', span) ? 'set' : undefined);
  definitions.markAssigned(name);
  return { kind: 'set', name, value, ...span };
};

const parseFor: Form = (parser, span) => {
  const inSpan = parser.continuation('in');
  const name = inSpan && newName(parser, inSpan, () => true);
  const over = parser.required(span, 'a sequence and a body', EXPRESSION);
  if (over.kind === 'literal' && looksLikeVariable('for', span)) {
    throw errorAt('wrong-type', span, '\\for needs a sequence or an object, but got text');
  }
  const each = parser.reading.definitions.withLocals(name ? [name] : [], () => body(parser, span));
  return { kind: 'loop', name, over, body: each, otherwise: otherwise(parser), ...span };
};

const parseVar: Form = (parser, span) => {
  const { scanner } = parser;
  const quoted = scanner.string();
  if (quoted !== undefined)
    return { kind: 'variable', name: quoted, fields: [], requires: parser.requires, ...scanner.span(span.start) };
  const dotted = scanner.match(VAR_NAME);
  if (dotted) return parser.variable(dotted, scanner.span(span.start));
  throw errorAt('bad-variable-name', span, '\\var needs a name', 'Write \\var date, or \\var "first name".');
};

const parseIndex: Form = (parser, span) => ({
  kind: 'index',
  target: parser.required(span, 'a value and a key', EXPRESSION),
  key: parser.required(span, 'a value and a key'),
  isRequired: parser.requires !== undefined,
  ...span,
});

function items(parser: Parser, opening: Span, closer: string): Syntax[] {
  const { scanner } = parser;
  const found: Syntax[] = [];
  for (let item = parser.argument({ closer }); item; item = parser.argument({ closer })) found.push(item);
  if (scanner.take(closer) || scanner.take(scanner.delimiters.close)) return found;
  throw errorAt('unclosed', opening, `this list is never closed with ${closer}`, `End it with ${closer}`);
}

const parseSequence: Form = (parser, span) => {
  const { open, close } = parser.scanner.delimiters;
  if (parser.scanner.take(open)) return { kind: 'sequence', items: items(parser, span, close), ...span };
  const hint = `Write \\seq ${open}a b c${close}. ${variableHint('seq')}`;
  throw errorAt('missing-argument', span, '\\seq needs its elements in a group', hint);
};

/** After its opening delimiter, which is at `span`. */
export function parseObject(parser: Parser, span: Span, closer: string): Syntax {
  parser.enter(span);
  const found = items(parser, span, closer);
  parser.leave();
  if (found.length % 2) throw errorAt('odd-object', found[found.length - 1], 'this key has no value');
  return { kind: 'object', items: found, ...span };
}

const misplaced =
  (word: string, owner: string): Form =>
  (_, span) => {
    const hint = word === 'in' || word === 'case' ? variableHint(word) : undefined;
    throw errorAt('misplaced-word', span, `\\${word} belongs directly after ${owner}`, hint);
  };

/** The reserved words that make a statement, each with its parser, which starts after the name. */
export const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['if', parseIf],
  ['unless', parseUnless],
  ['match', parseMatch],
  ['and', logic('and', 2)],
  ['or', logic('or', 2)],
  ['not', logic('not', 1)],
  ['set', parseSet],
  ['for', parseFor],
  ['var', parseVar],
  ['.', parseIndex],
  ['seq', parseSequence],
  ['break', (_, span) => ({ kind: 'break', ...span })],
  ['continue', (_, span) => ({ kind: 'continue', ...span })],
  ['elsif', misplaced('elsif', 'a branch of \\if')],
  ['else', misplaced('else', 'the body of \\if, \\unless, \\case or \\for')],
  ['case', misplaced('case', '\\match or another \\case')],
  ['in', misplaced('in', '\\for')],
]);
