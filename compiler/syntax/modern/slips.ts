// Habits from other languages, each refused with its rewrite.
import { errorAt } from '../../diagnostics/diagnostic.js';
import { inserting, replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import type { Arguments } from '../arguments.js';
import { written } from '../scanner.js';
import { variableHint } from '../shadowed.js';
import { isMacro, literalOf, type Syntax, unwrap } from '../tree.js';
import type { Modern } from './grammar.js';

const SUBSCRIPT = /\[(?:(\d+)|(-\d+)|(\\?[\p{L}_][\p{L}\d_.]*|"[^"\n]{1,60}"|'[^'\n]{1,60}'))\]/uy;
const METHOD_CALL = /\((?:\)|["']|\d+[,)])/y;
const OPTIONAL_CHAIN = /\?\.[\p{L}_]/uy;
const ARITHMETIC = /([-+*/%^])[ \t]*(?=[\p{L}\d_\\("'])/uy;
const ONE_OPERAND = /[ \t]*(?:[\p{L}\d_.\\]+|"[^"\\\n]*")[ \t]*(?=[\r\n}]|$)/uy;
const TEST_OPERATOR = /[=!<>]=|[<>](?= )|(?:and|or)\b/y;
const AFTER_FIELD = /[ \t]*[=!<>]=|[ \t]+[<>=][ \t]|[<>]-?\d/y;
const LOGIC_AFTER_FIELD = /[ \t]+(?:and|or)[ \t]/y;
const BARE_ELSE = /[ \t]*else\b|\s*else\s*(?=\{|if\b)|\s*(?:elsif|elif|elseif)\b(?=[^\r\n{]{0,200}\{)/y;
const FOREIGN_ELSIF = /(?:elif|elseif)\b(?=[^\r\n{]{0,200}\{)/y;
const NAME_WITH_EQUALS = /([\p{L}_][\p{L}\d_]*)[ \t]*=(?!=)/uy;
const FROM_END = /\.-\d+/y;
const NEXT_WORD = /[^\s{}]{1,20}/y;

/** What the reader has reached, for a message. */
export function describeNext({ scanner }: Modern): { span: Span; text: string } {
  const word = scanner.peek(NEXT_WORD) ?? scanner.text.slice(scanner.position, scanner.position + 1).trim();
  return {
    span: scanner.ahead(word.length),
    text: word || (scanner.atEnd ? 'the end of the file' : 'the end of the line'),
  };
}

/** After a variable, which ends here: `[0]`, `()` and `?.` would be written as text. */
export function refuseAccess(reader: Modern, dotted: string, span: Span): void {
  const { scanner } = reader;
  const { command, open, close } = scanner.delimiters;
  const refuse = (length: number, message: string, hint: string, rewrite?: string): void => {
    const place = scanner.ahead(length);
    const asText = `If it is text, put the variable in braces: ${open}${command}${dotted}${close}${written(place)}`;
    const edits = rewrite === undefined ? undefined : [replacing(place, rewrite)];
    reader.report(errorAt('bad-access', place, message, `${hint} ${asText}`, edits));
    scanner.position = place.end;
  };
  const subscript = scanner.delimiter ? null : scanner.exec(SUBSCRIPT);
  const fromEnd = scanner.peek(FROM_END);
  if (subscript) {
    const [whole, position, negative, key] = subscript;
    const byKey = negative ? `${written(span)} | last` : `${command}. ${dotted} ${key}`;
    refuse(
      whole.length,
      'square brackets read no element',
      `Write ${position ? `${written(span)}.${position}` : byKey}.`,
    );
  } else if (fromEnd) {
    refuse(fromEnd.length, 'elements count from the start', `Write ${written(span)} | last.`);
  } else if (scanner.peek(OPTIONAL_CHAIN)) {
    refuse(1, '?. reads no field', 'A plain dot will do, since any field of nil is nil.', '');
  } else if (dotted.includes('.') && scanner.peek(METHOD_CALL)) {
    refuse(
      1,
      'a template calls no methods',
      'Use a command, as in \\price | round scale: 2, or pass the result as data.',
    );
  }
}

/** The hint for an operator between two values, if one is next. `left` is the first of them. */
function arithmeticHint({ scanner }: Modern, left: string): string | undefined {
  const operator = scanner.exec(ARITHMETIC)?.[1];
  return operator && `Calculate with a pipe: ${left} | ${operator === '%' ? 'rem' : operator} …`;
}

/** The error for what follows a test that began at `start`, where `expected` should. */
export function badHead(reader: Modern, form: Span, start: number, expected: 'body' | 'bracket'): Error {
  const { scanner, definitions } = reader;
  const { open, close } = scanner.delimiters;
  const before = scanner.text.slice(start, scanner.position).trim();
  const left = before.length <= 40 ? before : 'value';
  const { span, text } = describeNext(reader);
  const hints: Record<string, string | undefined> = {
    in: `Test with a pipe: items | contains ${left}`,
    contains: `Test with a pipe: ${left} | contains …`,
    if: `Choose the elements with a pipe: ${left} | filter active`,
    is: 'Compare with == or !=',
    ',':
      expected === 'bracket' ? 'Arguments follow the name with spaces between, and no brackets round them.' : undefined,
    '?': `Choose with ${scanner.delimiters.command}if ${left} ${open}…${close} ${scanner.delimiters.command}else ${open}…${close}`,
    '??': `Give a fallback with a pipe: ${left} | default …`,
  };
  const range = /^\.\./.test(text)
    ? `For a range, write ${left} | range ${text.replace(/^\.+/, '') || '…'}`
    : undefined;
  const call = definitions.callee(before) && `A word is a variable. To call ${before}, write \\${before} …`;
  const known = Object.hasOwn(hints, text) ? hints[text] : text[0] === ',' ? hints[','] : undefined;
  const hint = known ?? range ?? arithmeticHint(reader, left) ?? call;
  if (expected === 'bracket') return errorAt('bad-test', span, `expected ) but found ${text}`, hint);
  const usual = `A body is always in braces: ${written(form)} ${before && `${start === form.end ? left : '…'} `}${open}…${close}`;
  return errorAt('missing-body', span, `${written(form)} needs ${open} here, but found ${text}`, hint ?? usual);
}

/** The error for text after the value of `\set`, which began at `start`. */
export function textAfterValue(reader: Modern, name: string, start: number): Error {
  const { scanner } = reader;
  const value = scanner.text.slice(start, scanner.position).trim();
  const shown = `\\set ${name} ${value.length <= 40 ? value : '…'}`;
  const { span, text } = describeNext(reader);
  const message = `the value of \\set has ended, and ${text} would be written as text`;
  const operation = scanner.exec(ARITHMETIC);
  const isSpaced = /\s/.test(scanner.text[scanner.position - 1]);
  if (operation && isSpaced) {
    const operand = scanner.exec(ONE_OPERAND, scanner.position + 1)?.[0].trim();
    const pipe = `| ${operation[1] === '%' ? 'rem' : operation[1]} `;
    // With a second operator or an earlier pipe, precedence would be a guess.
    const isCertain = operand && !/[|\s]/.test(value) && /\s$/.test(operation[0]);
    const edits = isCertain ? [replacing(scanner.ahead(operation[0].length), pipe)] : undefined;
    return errorAt('stray-text', span, message, `Calculate with a pipe: ${shown} ${pipe}${operand ?? '…'}`, edits);
  }
  const hint = scanner.peek(TEST_OPERATOR)
    ? `Put a test in round brackets: \\set ${name} (${value} ${text} …)`
    : `Put text in quotes or braces: \\set ${name} "…". What is to be written starts on the next line.`;
  return errorAt('stray-text', span, message, hint);
}

/** After the field or `_` that `filter` or its like took: the rest of a test would be text. */
export function refuseTestAfterField(reader: Modern, args: Arguments, word: string, takesLogic: boolean): void {
  const { scanner } = reader;
  const found = scanner.peek(AFTER_FIELD) ?? (takesLogic ? scanner.peek(LOGIC_AFTER_FIELD) : undefined);
  if (!found) return;
  scanner.skipBlanks();
  const operator = found.trim().replace(/-?\d$/, '');
  const element = word.startsWith('_') ? word : `_.${word}`;
  const hint = `Put the test in round brackets, with _ for the element: ${written(args.span)} (${element} ${operator === '=' ? '==' : operator} …)`;
  throw errorAt('bad-test', scanner.ahead(operator.length), `${operator} cannot follow a field's name`, hint);
}

/** Braces make a text, and any text but the empty one is true. */
export function refuseTextAsTest(reader: Modern, test: Syntax): void {
  const node = unwrap(test);
  const texts = (node.kind === 'group' ? node.body : [node]).flatMap((part) =>
    part.kind === 'text' ? [part.text] : [],
  );
  const isWord = /^\s*[\p{L}_][\p{L}\d_.]*\s*$/u.test(`${literalOf(test)?.value ?? ''}`);
  if (
    test.kind !== 'group' ||
    !(texts.some((text) => /[=<>]|\b(?:and|or|not)\b/.test(text)) || (isWord && texts.length > 0))
  )
    return;
  reader.report(
    errorAt(
      'bad-test',
      test,
      'these braces hold a text, which is always true',
      'Put a test in round brackets: (a == b)',
    ),
  );
}

/** After a body: `else` without its backslash would be text. Takes such a word, if it stands for `word`. */
export function takeForeignBranch(reader: Modern, word: 'else' | 'elsif'): Span | undefined {
  const { scanner } = reader;
  const { command } = scanner.delimiters;
  const before = scanner.position;
  const bare = scanner.peek(BARE_ELSE)?.trim();
  scanner.skipSpace();
  const start = scanner.position;
  const found = bare ? scanner.take(bare) && bare : scanner.take(command) && scanner.match(FOREIGN_ELSIF);
  if (!found || (found === 'else') !== (word === 'else')) {
    scanner.position = before;
    return undefined;
  }
  const span = scanner.span(start);
  const edits = found !== 'else' || scanner.peek(/\s*(?:\{|if\b)/y) ? [replacing(span, command + word)] : undefined;
  const message = `${written(span)} after a body is no branch`;
  reader.report(errorAt('misplaced-word', span, message, `Write ${command}${word}`, edits));
  return span;
}

/** Where an option may stand: `scale=2` would be text. */
export function refuseEqualsSign({ scanner }: Modern, args: Arguments): void {
  const [whole, name] = scanner.exec(NAME_WITH_EQUALS) ?? [];
  if (!whole || args.indexOfOption(name) < 0) return;
  const span = scanner.ahead(whole.length);
  // It may be an attribute of the tag that the call stands in.
  const hint = `Write ${name}: …, or put the call in braces if this is text.`;
  throw errorAt('stray-text', span, `the option ${name} takes a colon, not =`, hint);
}

/** The error for a call whose next argument does not start here. */
export function missingArgument(reader: Modern, args: Arguments, name: string): Error {
  const { scanner } = reader;
  const next = scanner.text[scanner.position];
  if (next === ',' && args.written.length > 0) {
    const span = scanner.ahead(1);
    const edits = [replacing(span, /\s/.test(scanner.text[span.end]) ? '' : ' ')];
    return errorAt('missing-argument', span, 'a comma does not separate arguments', 'Use spaces alone.', edits);
  }
  if (next === ':' && args.piped && scanner.position === args.span.end) {
    const span = scanner.ahead(1);
    const edits = [replacing(span, ''), ...(scanner.text[span.end] === ' ' ? [] : [inserting(span.end, ' ')])];
    return errorAt('missing-argument', span, `no colon follows ${name}`, `Write | ${name} …`, edits);
  }
  if (next === '[') return args.tooFew(name, 'Write a sequence as \\seq {1, 2, 3}');
  if (scanner.peek(/not\b/y)) return args.tooFew(name, `Put a test in round brackets: ${name} (not …)`);
  const standsAlone = isMacro(args.callee) && args.all.length === 0 && /^[\p{L}_]/u.test(name);
  return args.tooFew(name, standsAlone ? `Its arguments follow its name. ${variableHint(name)}` : undefined);
}
