import { builtInName } from '../commands/table.js';
import { type Assignment, type Call, literalOf, type Syntax, unwrap } from '../syntax/tree.js';
import { givesText, isAuthored } from './authorship.js';
import type { LowerContext } from './lower-context.js';

const TAG = /<\/?[a-z][^<>]*(>|$)/i;

/** Whether the author's tags are in a value. `mixedNames` are the variables that are known to hold some. */
function holdsTags(node: Syntax, mixedNames: ReadonlySet<string>): boolean {
  const holds = (part: Syntax | undefined): boolean => part !== undefined && holdsTags(part, mixedNames);
  switch (node.kind) {
    case 'text':
      return TAG.test(node.text);
    case 'literal':
      return typeof node.value === 'string' && !node.isData && TAG.test(node.value);
    case 'variable':
      return mixedNames.has(node.name);
    case 'group':
      return node.body.some(holds);
    case 'loop':
    case 'lambda':
      return holds(node.body);
    case 'choice':
      return node.branches.some(({ body }) => holds(body)) || holds(node.otherwise);
    case 'invoke':
      return node.unit.body.body.some((statement) => statement.kind === 'text' && holds(statement));
    case 'call':
      return node.command.trust === 'keeps' && givesText(node.command) && node.args.some(holds);
    default:
      return false;
  }
}

/** Whether a value can hold both the author's tags and data. */
function isMixed(argument: Syntax, mixedNames: ReadonlySet<string>): boolean {
  const node = unwrap(argument);
  if (node.kind === 'choice') {
    const bodies = [...node.branches.map(({ body }) => body), node.otherwise];
    return bodies.some((body) => body !== undefined && isMixed(body, mixedNames));
  }
  if (node.kind === 'call' && builtInName(node.command) === 'safe') return false;
  return holdsTags(node, mixedNames) && !isAuthored(node);
}

export function noteAssignment({ mixedNames }: LowerContext, { name, value }: Assignment): void {
  if (isMixed(value, mixedNames)) mixedNames.add(name);
  else mixedNames.delete(name);
}

/** Warns where a command gives data, and so turns the author's tags into text. */
export function warnOfLostTags({ compilation, mixedNames, mode }: LowerContext, call: Call): void {
  const { command, args, options } = call;
  const [name] = command.names;
  const subject = args.at(-1);
  const isMarkdown = name === 'markdown' && (!options[0] || literalOf(options[0])?.value === false);
  const givesData = isMarkdown || (!command.trust && command.result?.includes('text') !== false);
  if (!subject || !mode.escapes || !givesData || isAuthored(call)) return;
  if (!isMixed(subject, mixedNames)) return;
  const hint = isMarkdown
    ? 'Keep the tags outside: <div>\\markdown \\value</div>. If you trust the data, add html: true.'
    : `Apply it to the data alone, inside the tags: <b>{\\value | ${name}${args.length > 1 ? ' …' : ''}}</b>`;
  const message = `the input of \\${name} holds data, so its result is escaped whole, and your tags in it show as text`;
  compilation.warn('markup-escaped', call, message, hint);
}
