import { PACKS, PIPE_ONLY } from '../../commands/table.js';
import { written } from '../../syntax/scanner.js';
import type { Variable } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { matchAfter, quoted, spanOf } from '../spans.js';

const ARGUMENT = /\{\\|[ \t]+(?:\\(?![nt]\b|els|if\b|unless\b|for\b)[\p{L}_{]|["'][^\s/>]|\d|\{[^|])/uy;

/** Without its pack, `\json \value` writes two variables. */
export function checkMissingPack(node: Variable, context: Context): void {
  const { name } = node;
  const command = PIPE_ONLY.get(name);
  if (!command || written(node) !== `\\${name}` || context.isBound(name) || !matchAfter(node, ARGUMENT)) return;
  const inPack = PACKS.get('extras')?.commands.includes(command);
  const piped = `\\value | ${name}${command.parameters.length > 1 ? ' …' : ''}`;
  context.findings.explain(spanOf(node, node.start, node.end + 2), {
    code: 'missing-pack',
    span: node,
    message: `\\${name} is a variable here, since it is a command only after a pipe${inPack ? ' or \\use extras' : ''}`,
    hint: `For the command write ${piped}; for the variable write {\\${name}}`,
  });
}

const POSITION =
  /\.(0|[1-9]\d?)(?![\p{L}\d]|\.\d)(\.\p{L})?|\[(\d+|["'][^"'\n]{1,60}["']|\\[\p{L}_][\p{L}\d_.]*)\](\.\p{L})?/uy;
/** `\major.0` and `\price.5` are fine, unless the name is looped over. */
const NUMERIC = /(?:^[nv]|version|major|minor|patch|release|price|amount|total|cost|count|num(?:ber)?|net|ip|prefix)$/i;

export function checkPosition(node: Variable, context: Context): void {
  const [all, dotted, field, key = dotted, keyField] = matchAfter(node, POSITION) ?? [];
  if (!all) return;
  const { state, attribute } = context.spot();
  if (!dotted && (state.script || state.style || attribute === 'name')) return;
  const suffix = dotted ? `.${dotted}` : `[${key}]`;
  const element = `\\. ${quoted(node).replace(/^\\/, '')} ${key}`;
  const report = (): void =>
    context.findings.add({
      code: 'index-as-text',
      span: spanOf(node, node.start, node.end + suffix.length),
      message: `this writes all of ${quoted(node)}, and then the text ${suffix}`,
      hint: `For the element write ${(field ?? keyField) ? `\\. {${element}} field` : element}; for the text write {${quoted(node)}}${suffix}`,
    });
  if (field ?? keyField ?? (/^["']/.test(key) || !NUMERIC.test(node.fields.at(-1) ?? node.name))) report();
  else if (node.fields.length === 0)
    context.whenKnown(node.name, ({ isLoopedOver }) => void (isLoopedOver && report()));
}
