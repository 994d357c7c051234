import { replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import { written } from '../../syntax/scanner.js';
import type { Assignment, Choice, Loop, Syntax, Variable } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import {
  bareWord,
  extentOf,
  isBareName,
  lastPiece,
  matchAfter,
  quoted,
  spanOf,
  textBefore,
  variablePrefix,
} from '../spans.js';

// A head takes one argument and then its body, so in `\if a == b {…}` the body is `==`, and the rest is text.

const PREFIX_FORMS: Readonly<Record<string, string>> = {
  '=': '=',
  '==': '=',
  '===': '=',
  is: '=',
  eq: '=',
  '!=': '/=',
  '!==': '/=',
  '/=': '/=',
  '<>': '/=',
  '<': '<',
  '<=': '<=',
  '>': '>',
  '>=': '>=',
  and: 'and',
  '&&': 'and',
  or: 'or',
  '||': 'or',
  contains: 'contains',
};
const OPERATOR =
  /^(?:[=!]==?|[<>/]=|<>|[<>]\d|&&|\|\||[-+*/%<>=]$|(?:is|eq|ne|[gl][te]|and|or|contains|in|not|startsWith|endsWith)$)/;
/** Nobody means one of these as a body, so no brace need follow. */
const ONLY_OPERATOR = /^(?:[=!]==?|[<>]=|&&|\|\|)$/;
/** What is left of a head, up to the brace that was meant to open its body. */
const REST_OF_HEAD = /((?:(?!\\(?:els|if|for|unless|case)|<[a-z/])(?:"[^"\n]{0,80}"|[^{}"\n])){0,160})\s*\{/y;
const ONE_OPERAND = /[ \t]+(?:"[^"\n]*"|'[^'\n]*'|\\?[\p{L}\d_.]+)/uy;
const OPERAND = /^(?:\\?[\p{L}_][\p{L}\d_.]*|-?\d[\d.]*|"[^"\\]*"|'[^'\\]*')$/u;

/** An operand as an argument of a command, where a bare word would be text. */
function asArgument(operand: string): string | undefined {
  if (!OPERAND.test(operand)) return undefined;
  if (/^(?:[-\d"'\\]|(?:true|false|null)$)/.test(operand)) return operand;
  return variablePrefix(operand) + operand;
}

/** The rest of the head that `body` is really part of: its text, and the span from `first` on. */
function restOfHead(first: Syntax, body: Syntax): { rest: string; head: Span; brace: number } | undefined {
  const isOperator = ONLY_OPERATOR.test(bareWord(body) ?? '');
  const match =
    body.kind === 'literal' && (matchAfter(body, REST_OF_HEAD) ?? (isOperator && matchAfter(body, ONE_OPERAND)));
  if (!match) return undefined;
  const [all, rest = all] = match;
  const head = spanOf(body, extentOf(first).start, body.end + rest.trimEnd().length);
  return { rest: rest.trim(), head, brace: body.end + all.length };
}

function checkPipeInHead(form: Span, value: Syntax, body: Syntax, { findings }: Context): boolean {
  const found = bareWord(body)?.startsWith('|') && bareWord(body) !== '||' && restOfHead(value, body);
  if (!found || !/^\\?\p{L}/u.test((bareWord(body) as string).slice(1) + found.rest)) return false;
  const { head, brace } = found;
  const start = asArgument(written(extentOf(value)));
  const piped = `{${start ?? '\\value'} ${written(spanOf(body, body.start, head.end))}}`;
  findings.explain(spanOf(body, body.start, brace), {
    code: 'misplaced-pipe',
    span: body,
    message: `this bar is the whole body of ${quoted(form)}, and what follows it is text`,
    hint: `Put the pipe in braces: ${piped}`,
    edits: start ? [replacing(head, piped)] : undefined,
  });
  return true;
}

function prefixForm(left: string, operator: string, right: string): string | undefined {
  if (left === 'not' && !right) return asArgument(operator) && `\\not ${operator}`;
  const [a, b] = [left, right].map(asArgument);
  return a && b && Object.hasOwn(PREFIX_FORMS, operator) ? `\\${PREFIX_FORMS[operator]} ${a} ${b}` : undefined;
}

export function checkChoiceHeads(node: Choice, context: Context): void {
  for (const { test: given, body } of node.branches) {
    const word = bareWord(body);
    // The `not` of `\unless` has the span of that word.
    const test = given.kind === 'not' && given.start === node.start ? given.operands[0] : given;
    if (!word || checkPipeInHead(node, test, body, context)) continue;
    const left = written(extentOf(test));
    const found = (left === 'not' || OPERATOR.test(word)) && restOfHead(test, body);
    if (!found || !(found.rest || left === 'not' || /^\W+\w/.test(word))) continue;
    const rewrite = prefixForm(left, word, found.rest);
    context.findings.explain(spanOf(body, found.head.start, found.brace), {
      code: 'infix-form',
      span: body,
      message: `the test is only ${quoted(extentOf(test))}, and its body is ${quoted(body)}: what follows is always written`,
      hint: `The command comes first: ${rewrite ?? `\\${Object.hasOwn(PREFIX_FORMS, word) ? PREFIX_FORMS[word] : '='} ${asArgument(left) ?? quoted(extentOf(test))} …`}`,
      edits: rewrite ? [replacing(found.head, rewrite)] : undefined,
    });
  }
}

export function checkLoopHead(node: Loop, context: Context): void {
  const { name, over, body } = node;
  if (checkPipeInHead(node, over, body, context)) return;
  const word = bareWord(body);
  // In `\for \in x in xs`, the second `in` is taken for the sequence.
  const repeatsIn = name !== undefined && over.kind === 'variable' && written(over) === 'in';
  const isLink = /^(?:in|of|as|:|<-)$/.test(word ?? '');
  const found = (isLink || isBareName(body)) && restOfHead(over, body);
  if (!found) return;
  const pair = [written(over).replace(/^\\/, ''), found.rest];
  const [item, items] = word === 'as' ? pair.reverse() : pair;
  const isSimple = repeatsIn
    ? !found.rest
    : isLink && !name && /^[\p{L}_][\p{L}\d_]*$/u.test(item) && OPERAND.test(items);
  const rewrite = repeatsIn ? written(body) : `\\in ${item} ${items}`;
  context.findings.explain(spanOf(body, body.start, found.brace), {
    code: 'infix-form',
    span: body,
    message: `this loops over ${quoted(over)}, and its body is the word ${quoted(body)}: what follows is written once`,
    hint: `Write ${quoted(node)} ${isSimple && !repeatsIn ? rewrite : '\\in item items'} {…}`,
    edits: isSimple ? [replacing(found.head, rewrite)] : undefined,
  });
}

const BARE_ELSE = /^\s*(else|elsif|elif|elseif)(?:[ \t][^{}<\n]{0,80})?\s*$/;

/** `next` follows a condition or a loop. */
export function checkBareElse(next: Syntax | undefined, { findings }: Context): void {
  if (next?.kind !== 'text' || next.source.text[next.end] !== '{' || next.text.length > 200) return;
  const [all, word] = BARE_ELSE.exec(next.text) ?? [];
  if (!all || (word === 'else' && !/^else(?:$| if\b)/.test(all.trim()))) return;
  const start = next.start + written(next).indexOf(word);
  const span = spanOf(next, start, start + word.length);
  const isElse = all.trim() === 'else';
  findings.explain(spanOf(next, start, next.end + 1), {
    code: 'infix-form',
    span,
    message: `this ${word} is text, so it and what follows are always written`,
    hint: `Write ${isElse ? '\\else' : '\\elsif test'} {…}`,
    edits: isElse ? [replacing(span, '\\else')] : undefined,
  });
}

const FOREIGN_WORD = /^(?:(elif|elseif)|end(?:if|for|unless|match)|foreach)$/;

/** Other languages' words are only variables here. */
export function checkForeignWord(node: Variable, context: Context): void {
  const [word, branch] = FOREIGN_WORD.exec(written(node).slice(1)) ?? [];
  if (!word || context.names.isBound(word)) return;
  const rest = word.startsWith('end') ? '' : (matchAfter(node, REST_OF_HEAD)?.[0] ?? '');
  const rewrite = branch ? '\\elsif test {…}' : '\\for \\in item items {…}';
  context.findings.explain(spanOf(node, node.start, node.end + rest.length), {
    code: 'infix-form',
    span: node,
    message: `${quoted(node)} is a variable, and no word of the language`,
    hint: word.startsWith('end') ? 'Leave it out, and put the body in braces: \\if a {…}' : `Write ${rewrite}`,
  });
}

const ARITHMETIC = /[ \t]+([-+*/])[ \t]+(?=[\\\d])[^\n]{0,160}/y;

export function checkAssignment(node: Assignment, { findings }: Context): void {
  const { name, value } = node;
  if (bareWord(value)?.[0] === '=' && !textBefore(value, 1).trim() && matchAfter(value, /[ \t]+\S|(?<!=)/y)) {
    const line = matchAfter(value, /[^\n]{0,160}/y)?.[0] ?? '';
    const message = `this sets ${name} to the text ${quoted(value)}, and what follows is written`;
    const hint = `Leave out the equals sign: \\set ${name} value`;
    const isCertain = bareWord(value) === '=' && /^ +["'\d\\{]/.test(line);
    const edits = isCertain ? [replacing(spanOf(value, value.start, value.end + 1), '')] : undefined;
    findings.explain(spanOf(value, value.start, value.end + line.length), {
      code: 'infix-form',
      span: value,
      message,
      hint,
      edits,
    });
    return;
  }
  const last = lastPiece(value);
  const [rest, operator] = matchAfter(last, ARITHMETIC) ?? [];
  if (!rest) return;
  const start = last.end + rest.indexOf(operator);
  findings.explain(spanOf(last, last.start, last.end + rest.length), {
    code: 'infix-form',
    span: spanOf(last, start, start + 1),
    message: `this sets ${name} to ${quoted(extentOf(value))}, and the rest of the line is written`,
    hint: `The command comes first: \\set ${name} \\${operator} \\a \\b`,
  });
}
