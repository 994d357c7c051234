import { PACKS, PIPE_ONLY } from '../../commands/table.js';
import { written } from '../../syntax/scanner.js';
import type { Syntax, Variable } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { lastPiece, matchAfter, quoted, spanOf } from '../spans.js';

const ARGUMENT = /\{\\|[ \t]+(?:\\(?![nt]\b|els|if\b|unless\b|for\b)[\p{L}_{]|["'][^\s/>]|\d|\{[^|])/uy;

const UP_TO_BODY = /[^{}<\n]{0,80}\{/y;

/** Without its pack, `\json \value` writes two variables. */
export function checkMissingPack(node: Variable, context: Context): void {
  if (PIPE_ONLY.has(node.name) && matchAfter(node, ARGUMENT)) reportMissingPack(node, node.end + 2, context);
}

/** In `\for \entries \user {…}`, the argument is taken for the body. */
export function checkMissingPackInHead(head: Syntax, body: Syntax, context: Context): void {
  const last = body.kind !== 'group' && lastPiece(head);
  const rest = last && last.kind === 'variable' && PIPE_ONLY.has(last.name) && matchAfter(last, UP_TO_BODY);
  if (rest && (body.kind === 'variable' || body.kind === 'literal') && !rest[0].includes('\\els'))
    reportMissingPack(last, last.end + rest[0].length, context);
}

function reportMissingPack(node: Variable, end: number, context: Context): void {
  const { name } = node;
  const command = PIPE_ONLY.get(name);
  if (!command || written(node) !== `\\${name}` || context.names.isBound(name)) return;
  const inPack = PACKS.get('extras')?.commands.includes(command);
  const piped = `\\value | ${name}${command.parameters.length > 1 ? ' …' : ''}`;
  context.findings.explain(spanOf(node, node.start, end), {
    code: 'missing-pack',
    span: node,
    message: `\\${name} is a variable here, since it is a command only after a pipe${inPack ? ' or \\use extras' : ''}`,
    hint: `For the command write ${piped}; for the variable write {\\${name}}`,
  });
}

const POSITION =
  /\.(0|[1-9]\d?|[1-9]\d+(?=\.\p{L}))(?![\p{L}\d]|\.\d+\.\d)(\.\p{L})?|\[(-?\d+|[ijk]|["'][^"'\n]{1,60}["']|\\[\p{L}_][\p{L}\d_.]*)\](\.\p{L})?/uy;
/** `\major.0` and `\price.5` are fine, unless the name is looped over. */
const NUMERIC = /(?:^[nv]|version|major|minor|patch|release|price|amount|total|cost|count|num(?:ber)?|net|ip|prefix)$/i;

export function checkPosition(node: Variable, context: Context): void {
  const [all, dotted, field, key = dotted, keyField] = matchAfter(node, POSITION) ?? [];
  if (!all) return;
  const { state, attribute } = context.spot();
  if (!dotted && (state.script || state.style || attribute === 'name')) return;
  const suffix = dotted ? `.${dotted}` : `[${key}]`;
  const element = `\\. ${quoted(node).replace(/^\\/, '')} ${key.replace(/^[ijk]$/, '\\$&')}`;
  const report = (): void =>
    context.findings.add({
      code: 'index-as-text',
      span: spanOf(node, node.start, node.end + suffix.length),
      message: `this writes all of ${quoted(node)}, and then the text ${suffix}`,
      hint: `For the element write ${(field ?? keyField) ? `\\. {${element}} field` : element}; for the text write {${quoted(node)}}${suffix}`,
    });
  if (field ?? keyField ?? (/^["']/.test(key) || !NUMERIC.test(node.fields.at(-1) ?? node.name))) report();
  else if (node.fields.length === 0)
    context.names.whenKnown(node.name, ({ isLoopedOver }) => void (isLoopedOver && report()));
}
