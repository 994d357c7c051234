// Conditions and loops: a head, a body in braces, and the branches that follow.
import { NAME } from '../../commands/names.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import { replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import { loopBody, type NewName, newName } from '../forms.js';
import { written } from '../scanner.js';
import type { Branch, Choice, Group, Syntax } from '../tree.js';
import type { Modern } from './grammar.js';
import type { Chain } from './lines.js';
import { badHead, takeForeignBranch } from './slips.js';
import { crossedBreak } from './spacing.js';
import { asTest, inHead, logic, readOperand, readTest } from './tests.js';

type Block = (reader: Modern, span: Span, chain: Chain) => Syntax;

const NAME_THEN_IN = new RegExp(`${NAME.source}\\s+(?:in|of)(?![\\p{L}\\p{Nd}_.])`, 'uy');
const FOREIGN_LOOP =
  /\(?\s*[\p{L}\d_]+\s*,|\(\s*(?:(?:const|let|var)\s+)?[\p{L}\d_]+\s+(?:in|of)\b|\\[\p{L}\d_]+\s+in\b/uy;
const IF = /\s+\\?if(?![\p{L}\p{Nd}_.])/uy;

/** The body of the form at `span`, whose head began at `start`. */
function readBody(reader: Modern, span: Span, chain: Chain, start: number = span.end): Group {
  reader.skipSpaceAndComments();
  if (reader.scanner.delimiter !== 'open') throw badHead(reader, span, start, 'body');
  return reader.body(chain);
}

function takeBranch(reader: Modern, chain: Chain, word: 'elsif' | 'else' | 'case'): Span | undefined {
  const before = reader.scanner.position;
  const span = reader.continuation(word) ?? (word === 'case' ? undefined : takeForeignBranch(reader, word));
  if (span && crossedBreak(reader.scanner, before)) reader.context.lines.crossBreak(chain);
  return span;
}

function readBranch(reader: Modern, span: Span, chain: Chain): Branch {
  const test = readTest(reader, span);
  const body = readBody(reader, span, chain);
  return { test: asTest(reader, test), body };
}

function readElse(reader: Modern, chain: Chain): Group | undefined {
  const span = takeBranch(reader, chain, 'else');
  return span && readBody(reader, span, chain);
}

const choice = (span: Span, branches: readonly Branch[], otherwise: Syntax | undefined): Choice => ({
  kind: 'choice',
  branches,
  otherwise,
  emptyIsFalse: true,
  ...span,
});

const readIf: Block = (reader, span, chain) => {
  const { scanner } = reader;
  const branches = [readBranch(reader, span, chain)];
  for (;;) {
    let next = takeBranch(reader, chain, 'elsif');
    if (!next) {
      const last = takeBranch(reader, chain, 'else');
      if (!last || !scanner.match(IF)) return choice(span, branches, last && readBody(reader, last, chain));
      next = scanner.span(last.start);
      const rewrite = `${scanner.delimiters.command}elsif`;
      reader.report(
        errorAt('missing-body', next, `${written(next)} is one word`, `Write ${rewrite}`, [replacing(next, rewrite)]),
      );
    }
    branches.push(readBranch(reader, next, chain));
  }
};

const readUnless: Block = (reader, span, chain) => {
  const { test, body } = readBranch(reader, span, chain);
  return choice(span, [{ test: logic('not', [test], span), body }], readElse(reader, chain));
};

const readMatch: Block = (reader, span, chain) => {
  const subject = inHead(reader, () => readOperand(reader, span, 'a value and its cases'));
  const branches: Branch[] = [];
  for (let next = takeBranch(reader, chain, 'case'); next; next = takeBranch(reader, chain, 'case')) {
    const owner = next;
    const test = inHead(reader, () => readOperand(reader, owner, 'a value and a body', true));
    branches.push({ test, body: readBody(reader, next, chain) });
  }
  const otherwise = readElse(reader, chain);
  if (branches.length > 0 || otherwise) return { ...choice(span, branches, otherwise), subject, nullIsNil: true };
  const hint = 'The cases follow the value, with no braces round them: \\match plan \\case "free" {…} \\else {…}';
  throw errorAt('missing-body', span, `${written(span)} has no \\case`, hint);
};

/** Takes `item in`, or the classic `\in item`. */
function readLoopVariable(reader: Modern, span: Span): NewName | undefined {
  const { scanner } = reader;
  const name = (owner: Span): NewName => newName(reader, owner, () => scanner.match(NAME) ?? scanner.word());
  const classic = reader.continuation('in');
  if (classic) return name(classic);
  scanner.skipSpace();
  const foreign = scanner.peek(FOREIGN_LOOP);
  if (foreign) {
    const hint = foreign.endsWith(',')
      ? 'The position is \\forloop.index. For an object, write \\for entry in object | entries {\\entry.key \\entry.value}'
      : 'Write \\for item in items {…}';
    const place = scanner.ahead(foreign.length);
    throw errorAt('bad-variable-name', place, `${written(span)} takes one plain name before in`, hint);
  }
  if (!scanner.peek(NAME_THEN_IN)) return undefined;
  const variable = name(span);
  scanner.skipSpace();
  const word = scanner.ahead(2);
  scanner.position = word.end;
  reader.mark('keyword', word);
  if (written(word) === 'of') {
    reader.report(errorAt('misplaced-word', word, 'a loop has no of', 'Write in instead.', [replacing(word, 'in')]));
  }
  return variable;
}

const readFor: Block = (reader, span, chain) => {
  const variable = readLoopVariable(reader, span);
  const start = reader.scanner.position;
  const over = inHead(reader, () => readOperand(reader, span, 'a sequence and a body'));
  const read = (): Group => reader.within({ canJump: true }, () => readBody(reader, span, chain, start));
  const body = loopBody(reader, variable, read);
  return {
    kind: 'loop',
    name: variable?.name,
    over,
    body,
    otherwise: readElse(reader, chain),
    elseIfEmpty: true,
    ...span,
  };
};

export const BLOCKS: ReadonlyMap<string, Block> = new Map([
  ['if', readIf],
  ['unless', readUnless],
  ['match', readMatch],
  ['for', readFor],
]);
