import type { AnyNode } from 'acorn';
import type { Modules, Origin } from './modules.js';

const DATA_NODES = new Set(
  `Data Literal TemplateLiteral ObjectExpression ArrayExpression ClassDeclaration ClassExpression
  UnaryExpression BinaryExpression UpdateExpression MetaProperty`.split(/\s+/),
);

/** Built-in constants, and built-in functions that never give a function. */
const DATA_GLOBAL = /^(undefined|NaN|Infinity|(Math|Number)\.[A-Z][A-Z\d_]*|process\.env\.\w+|import\.meta\.url)$/;
const DATA_MAKER =
  /^(String|Number|Boolean|BigInt|Symbol|Array|RegExp|(Math|Number|JSON|Date|Array|Symbol|Intl)\.\w+|Object\.(keys|values|entries|fromEntries|create))$/;
const GIVES_ITS_ARGUMENT = /^Object\.(freeze|seal|assign|preventExtensions)$/;

function dottedName(node: AnyNode): string {
  if (node.type === 'Identifier') return node.name;
  if (node.type === 'MetaProperty') return `${node.meta.name}.${node.property.name}`;
  return node.type === 'MemberExpression' && !node.computed
    ? `${dottedName(node.object)}.${dottedName(node.property)}`
    : '?';
}

/** Whether an export is plainly no function. */
export function isData(modules: Modules, { module, binding }: Origin, known = new Map<unknown, boolean>()): boolean {
  const holdsData = (node: AnyNode | undefined): boolean => {
    if (!known.has(node)) {
      known.set(node, false);
      const origin = node && modules.follow(module, node);
      known.set(node, origin !== undefined && isData(modules, origin, known));
    }
    return known.get(node) === true;
  };
  switch (binding.type) {
    case 'Identifier':
    case 'MemberExpression':
      return DATA_GLOBAL.test(dottedName(binding));
    case 'NewExpression':
      return !/^(Function|Proxy)$/.test(dottedName(binding.callee));
    case 'CallExpression': {
      const callee = dottedName(binding.callee);
      return DATA_MAKER.test(callee) || (GIVES_ITS_ARGUMENT.test(callee) && holdsData(binding.arguments[0]));
    }
    case 'ConditionalExpression':
      return holdsData(binding.consequent) && holdsData(binding.alternate);
    case 'LogicalExpression':
      return holdsData(binding.left) && holdsData(binding.right);
    default:
      return DATA_NODES.has(binding.type);
  }
}
