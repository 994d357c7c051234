import { builtInName } from '../../commands/table.js';
import { written } from '../../syntax/scanner.js';
import type { Call, Literal, Syntax } from '../../syntax/tree.js';
import { childrenOf } from '../../syntax/walk.js';
import type { Context } from '../context.js';
import { isBareName, quoted, variablePrefix } from '../spans.js';
import { checkFixedCall } from './tests.js';

// A bare word in an argument is text. That is often meant, so it takes a second sign to suspect a variable.

/** Any of their arguments may well be a fixed text. */
const TAKES_TEXT = new Set(['lit', 'nil', '+', '=', '/=']);
const ORDERS = /^[<>]=?$/;
/** Unlike the end of a host's or a file's name. */
const FIELD = /^(?:id|url|(?!html|json|jpeg|webp|avif|woff|yaml|toml|scss|local|info|test|docx|xlsx)\p{L}{4,})$/u;

/** The argument that a command works on, which nobody would spell out. */
function subjectOf({ command, args }: Call): Syntax | undefined {
  const name = builtInName(command);
  if (name && ORDERS.test(name)) return args.find(isBareName);
  if (!name || TAKES_TEXT.has(name)) return undefined;
  return name === 'contains' ? args[0] : args.at(-1);
}

/** Those that name a field or a key are left out. */
function valuesOf(node: Syntax): readonly (Syntax | undefined)[] {
  if (node.kind === 'object') return node.items.filter((_, index) => index % 2 === 1);
  if (node.kind !== 'call') return childrenOf(node);
  const { parameters, options = [] } = node.command;
  return [
    ...node.args.filter((_, index) => !parameters[index].form),
    ...node.options.filter((_, index) => options[index].name !== 'on'),
  ];
}

function report(word: Literal & { value: string }, { findings }: Context, advice = ''): void {
  findings.add({
    code: 'bare-word',
    span: word,
    message: `${quoted(word)} is the text "${quoted(word)}" here, and no variable`,
    hint: `For the variable write ${variablePrefix(word.value)}${word.value}; for the text write "${word.value}"${advice}`,
  });
}

export function checkBareWords(node: Syntax, context: Context): void {
  if (!childrenOf(node).some(isBareName) || (node.kind === 'call' && checkFixedCall(node, context))) return;
  const values = valuesOf(node);
  const subject = node.kind === 'call' ? subjectOf(node) : undefined;
  const compared = node.kind === 'call' && /^\/?=$/.test(builtInName(node.command) ?? '') && node.args[0];
  // In `\field email \email`, the author knows the difference.
  const spelled = new Set(values.map((value) => (value?.kind === 'variable' ? value.name : undefined)));
  for (const word of values.filter(isBareName)) {
    const [name, field] = word.value.split('.');
    if (word === subject && !/^\p{Lu}/u.test(name)) {
      const [, command] = (values.length === 1 && /^\\(\p{L}+)$/u.exec(written(node))) || [];
      report(word, context, command && `. To write a variable called ${command}, use \\var ${command}`);
    } else if (context.names.isBound(name) && (field || !spelled.has(name))) report(word, context);
    else if (field && FIELD.test(word.value.slice(word.value.lastIndexOf('.') + 1))) report(word, context);
    else if (field || word === compared)
      context.names.whenKnown(name, ({ reads }) => void (reads > 0 && report(word, context)));
  }
}
