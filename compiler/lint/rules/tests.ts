import { builtInName } from '../../commands/table.js';
import { inserting } from '../../diagnostics/edits.js';
import { written } from '../../syntax/scanner.js';
import { type Call, type Choice, literalOf, type Syntax, unwrap } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { extentOf, isBareName, quoted, variablePrefix } from '../spans.js';

/** `\= role "guest"` compares two texts. */
export function checkFixedCall(call: Call, { findings }: Context): boolean {
  const { command, args } = call;
  const words = args.filter(isBareName);
  if (words.length === 0 || !builtInName(command) || command.result?.[0] !== 'boolean') return false;
  if (!args.every(({ kind }) => kind === 'literal')) return false;
  const [word] = words;
  findings.add({
    code: 'constant-test',
    span: word,
    message: `${quoted(word)} is text here, so ${quoted(extentOf(call))} has the same result for all data`,
    hint: `For the variable write ${variablePrefix(word.value)}${word.value}`,
    edits: words.length === 1 ? [inserting(word.start, variablePrefix(word.value))] : undefined,
  });
  return true;
}

/** `"admin"`, `{role == 1}` and `\= "role" "admin"`. */
function isFixedText(test: Syntax): boolean {
  const isText = (node: Syntax): boolean => !isBareName(node) && typeof literalOf(node)?.value === 'string';
  if (test.kind !== 'call') return isText(test);
  return /^\/?=$/.test(builtInName(test.command) ?? '') && test.args.every(isText);
}

function checkTest(given: Syntax, context: Context): void {
  const test = unwrap(given);
  if (test.kind === 'and' || test.kind === 'or' || test.kind === 'not') {
    for (const operand of test.operands) checkTest(operand, context);
  } else if (test.kind === 'group' && test.body.some(({ kind }) => kind !== 'text')) {
    const hint = 'Its command comes first, with no spaces inside the braces: \\if \\= \\a 1 {…}';
    const message = 'this group gives text, and every text is true';
    context.findings.explain(test, { code: 'constant-test', span: test, message, hint });
  } else if (isFixedText(test)) {
    const hint =
      'A test takes a variable without quotes or braces, or a call: \\if admin {…}, \\if \\= \\role "admin" {…}';
    const message = `${quoted(extentOf(given))} is fixed text, so this test has the same result for all data`;
    context.findings.explain(given, { code: 'constant-test', span: given, message, hint });
  } else if (test.kind === 'call' && test.args.length > 0 && builtInName(test.command)) {
    const { result } = test.command;
    if (!result || result.some((type) => type === 'boolean' || type === 'nil' || type === 'null')) return;
    const isNumber = result.every((type) => type === 'number' || type === 'integer');
    context.findings.add({
      code: 'constant-test',
      span: test,
      message: `the result of ${quoted(test)} is always true, even ${isNumber ? 'when it is 0' : 'when it is empty'}`,
      hint: isNumber ? 'Compare it: \\if \\> \\size \\items 0 {…}' : 'Test it with \\nonEmpty.',
    });
  }
}

/** A bare word after `\case` is a variable, unlike one in a command's argument. */
function checkCase(test: Syntax, context: Context): void {
  if (test.kind !== 'variable' || written(test) !== test.name || context.names.isBound(test.name)) return;
  context.names.whenKnown(test.name, ({ reads }) => {
    if (reads > 1) return;
    const message = `${test.name} is a variable here, which nothing else reads`;
    const hint = `For the text write "${test.name}"; for the variable write \\${test.name}`;
    context.findings.add({ code: 'bare-word', span: test, message, hint });
  });
}

export function checkTests({ subject, branches }: Choice, context: Context): void {
  for (const { test } of branches) (subject ? checkCase : checkTest)(test, context);
}
