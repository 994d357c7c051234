import type { AnyNode, Declaration, Identifier, Literal, Pattern, Program } from 'acorn';

/** An export of another module. */
interface Link {
  readonly type: 'Link';
  readonly from: string;
  readonly name: string;
}

/** What a name stands for, where its declaration shows no more than this. */
export const DATA = { type: 'Data' } as const;
const UNKNOWN = { type: 'Unknown' } as const;

export type Binding = AnyNode | Link | typeof DATA | typeof UNKNOWN;

/** The top level of a parsed module. */
export interface Module {
  readonly path: string;
  readonly locals: Map<string, Binding>;
  readonly exports: Map<string, Binding>;
  /** The specifiers of its `export *` statements. */
  readonly stars: string[];
}

const nameOf = (node: Identifier | Literal): string => (node.type === 'Identifier' ? node.name : `${node.value}`);

const link = (from: Literal, name: string): Link => ({ type: 'Link', from: `${from.value}`, name });

function identifiersIn(pattern: Pattern | null): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => identifiersIn(part.type === 'Property' ? part.value : part));
    case 'ArrayPattern':
      return pattern.elements.flatMap(identifiersIn);
    case 'AssignmentPattern':
      return identifiersIn(pattern.left);
    case 'RestElement':
      return identifiersIn(pattern.argument);
    default:
      return [];
  }
}

/** TypeScript's `enum E` becomes `var E = (…)(E || {})`. */
function isEnum(name: string, value: AnyNode): boolean {
  const [argument] = value.type === 'CallExpression' ? value.arguments : [];
  return argument?.type === 'LogicalExpression' && argument.left.type === 'Identifier' && argument.left.name === name;
}

function declared(declaration: Declaration): [Identifier, Binding][] {
  if (declaration.type !== 'VariableDeclaration') return [[declaration.id, declaration]];
  return declaration.declarations.flatMap(({ id, init }): [Identifier, Binding][] => {
    if (id.type !== 'Identifier') return identifiersIn(id).map((part) => [part, UNKNOWN]);
    return [[id, !init || isEnum(id.name, init) ? DATA : init]];
  });
}

export function moduleOf(path: string, program: Program): Module {
  const module: Module = { path, locals: new Map(), exports: new Map(), stars: [] };
  const { locals, exports, stars } = module;
  for (const statement of program.body) {
    switch (statement.type) {
      case 'ImportDeclaration':
        for (const part of statement.specifiers) {
          const name = part.type === 'ImportSpecifier' ? nameOf(part.imported) : 'default';
          locals.set(part.local.name, part.type === 'ImportNamespaceSpecifier' ? DATA : link(statement.source, name));
        }
        break;
      case 'ExportNamedDeclaration':
        for (const [id, binding] of statement.declaration ? declared(statement.declaration) : []) {
          locals.set(id.name, binding);
          exports.set(id.name, id);
        }
        for (const { local, exported } of statement.specifiers) {
          exports.set(nameOf(exported), statement.source ? link(statement.source, nameOf(local)) : local);
        }
        break;
      case 'ExportDefaultDeclaration': {
        const { declaration } = statement;
        const id =
          declaration.type === 'FunctionDeclaration' || declaration.type === 'ClassDeclaration' ? declaration.id : null;
        if (id) locals.set(id.name, declaration);
        exports.set('default', declaration);
        break;
      }
      case 'ExportAllDeclaration':
        if (statement.exported) exports.set(nameOf(statement.exported), DATA);
        else stars.push(`${statement.source.value}`);
        break;
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
      case 'VariableDeclaration':
        for (const [id, binding] of declared(statement)) locals.set(id.name, binding);
        break;
      case 'ExpressionStatement': {
        const { expression } = statement;
        if (expression.type === 'AssignmentExpression' && expression.operator === '=') {
          for (const { name } of identifiersIn(expression.left)) locals.set(name, expression.right);
        }
      }
    }
  }
  return module;
}
