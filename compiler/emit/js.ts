import type * as es from 'estree';
import type { Span } from '../diagnostics/source.js';

// Short builders for ESTree. No JavaScript is made by pasting a template's text.

export type Expression = es.Expression;
export type Statement = es.Statement;

/** astring hands `loc.start` to the source map as it is, so a whole span can travel there. */
const mapped = (span: Span | undefined): es.SourceLocation | undefined =>
  span && ({ start: span } as unknown as es.SourceLocation);

export const id = (name: string, span?: Span): es.Identifier => ({ type: 'Identifier', name, loc: mapped(span) });

/** Printable ASCII, but for `'` and `\`. */
const PLAIN = /^[ -&(-[\]-~]*$/;

/** Engines count U+2028 and U+2029 as line breaks, and astring does not. */
export function string(value: string): es.Literal {
  if (PLAIN.test(value)) return { type: 'Literal', value, raw: value.includes('"') ? `'${value}'` : `"${value}"` };
  const json = JSON.stringify(value).replace(
    /[\u2028\u2029]/g,
    (separator) => `\\u${separator.charCodeAt(0).toString(16)}`,
  );
  const raw =
    value.includes('"') && !value.includes("'")
      ? `'${json.slice(1, -1).replace(/\\(["\\])/g, (pair, next) => (next === '"' ? next : pair))}'`
      : json;
  return { type: 'Literal', value, raw };
}

export function primitive(value: string | number | boolean | null | undefined): Expression {
  if (value === undefined) return id('undefined');
  if (typeof value === 'string') return string(value);
  if (typeof value === 'number' && value < 0)
    return { type: 'UnaryExpression', operator: '-', prefix: true, argument: primitive(-value) };
  return { type: 'Literal', value, raw: String(value) };
}

export const isIdentifier = (name: string): boolean => /^[A-Za-z_$][\w$]*$/.test(name);

export function member(object: Expression, key: string | number, span?: Span): es.MemberExpression {
  const isName = typeof key === 'string' && isIdentifier(key);
  return {
    type: 'MemberExpression',
    object: object.type === 'Identifier' ? id(object.name, span) : object,
    property: isName ? id(key, span) : primitive(key),
    computed: !isName,
    optional: false,
  };
}

export const call = (callee: Expression, ...args: Expression[]): Expression => callWith(callee, args);

export const callWith = (callee: Expression, args: Expression[]): Expression => ({
  type: 'CallExpression',
  callee,
  arguments: args,
  optional: false,
});

export const construct = (callee: Expression, ...args: Expression[]): Expression => ({
  type: 'NewExpression',
  callee,
  arguments: args,
});

export const array = (elements: Expression[]): Expression => ({ type: 'ArrayExpression', elements });

/** Only a computed `__proto__` is an ordinary key. */
export const object = (entries: readonly (readonly [string, Expression])[]): Expression => ({
  type: 'ObjectExpression',
  properties: entries.map(([name, value]) => ({
    type: 'Property',
    kind: 'init',
    key: isIdentifier(name) && name !== '__proto__' ? id(name) : string(name),
    value,
    computed: name === '__proto__',
    method: false,
    shorthand: false,
  })),
});

export const binary = (left: Expression, operator: es.BinaryOperator, right: Expression): Expression => ({
  type: 'BinaryExpression',
  left,
  operator,
  right,
});

export const not = (argument: Expression): Expression =>
  argument.type === 'BinaryExpression' && argument.operator === '==='
    ? { ...argument, operator: '!==' }
    : { type: 'UnaryExpression', operator: '!', prefix: true, argument };

/** `test` is a boolean, so a branch that is a boolean too can be written with `&&` or `||`. */
export function conditional(test: Expression, consequent: Expression, alternate: Expression): Expression {
  if (alternate.type === 'Literal' && alternate.value === false)
    return { type: 'LogicalExpression', operator: '&&', left: test, right: consequent };
  if (consequent.type === 'Literal' && consequent.value === true)
    return { type: 'LogicalExpression', operator: '||', left: test, right: alternate };
  return { type: 'ConditionalExpression', test, consequent, alternate };
}

export const statement = (expression: Expression): Statement => ({ type: 'ExpressionStatement', expression });

type Target = es.Identifier | es.MemberExpression;

export const assignment = (left: Target, right: Expression, operator: '=' | '+=' = '='): Expression => ({
  type: 'AssignmentExpression',
  operator,
  left,
  right,
});

export const assign = (left: Target, right: Expression, operator?: '=' | '+='): Statement =>
  statement(assignment(left, right, operator));

export const inTurn = (...expressions: Expression[]): Expression => ({ type: 'SequenceExpression', expressions });

/** `yield*` */
export const delegate = (argument: Expression): Expression => ({ type: 'YieldExpression', argument, delegate: true });

export const declare = (kind: 'const' | 'let', name: string, init?: Expression): es.VariableDeclaration => ({
  type: 'VariableDeclaration',
  kind,
  declarations: [{ type: 'VariableDeclarator', id: id(name), init }],
});

export const block = (body: Statement[]): es.BlockStatement => ({ type: 'BlockStatement', body });

export const when = (test: Expression, consequent: Statement, alternate?: Statement): Statement => ({
  type: 'IfStatement',
  test,
  consequent,
  alternate,
});

export const labelled = (label: string, body: Statement[]): Statement => ({
  type: 'LabeledStatement',
  label: id(label),
  body: block(body),
});

export const leave = (how: 'break' | 'continue', label?: string): Statement => ({
  type: how === 'break' ? 'BreakStatement' : 'ContinueStatement',
  label: label ? id(label) : null,
});

export const give = (argument: Expression): Statement => ({ type: 'ReturnStatement', argument });

export const raise = (argument: Expression): Statement => ({ type: 'ThrowStatement', argument });

export const attempt = (body: Statement[], error: string, handler: Statement[]): es.TryStatement => ({
  type: 'TryStatement',
  block: block(body),
  handler: { type: 'CatchClause', param: id(error), body: block(handler) },
});

export const countWhile = (index: string, test: Expression, body: Statement[]): Statement => ({
  type: 'ForStatement',
  init: declare('let', index, primitive(0)),
  test,
  update: { type: 'UpdateExpression', operator: '++', prefix: false, argument: id(index) },
  body: block(body),
});

export const declareFunction = (
  name: string,
  parameters: readonly string[],
  body: Statement[],
  generator = false,
): es.FunctionDeclaration => ({
  type: 'FunctionDeclaration',
  id: id(name),
  params: parameters.map((parameter) => id(parameter)),
  body: block(body),
  generator,
});

export const generator = (parameters: readonly string[], body: Statement[]): Expression => ({
  ...declareFunction('', parameters, body, true),
  type: 'FunctionExpression',
  id: null,
});

export function arrow(parameters: readonly string[], body: Statement[]): Expression {
  const result = body.length === 1 && body[0].type === 'ReturnStatement' && body[0].argument;
  const params = parameters.map((parameter) => id(parameter));
  return { type: 'ArrowFunctionExpression', params, body: result || block(body), expression: Boolean(result) };
}

/** With `text` in a line comment above it, quoted so that it cannot leave the line or pose as a directive. */
export const commented = (node: Statement, text: string): Statement =>
  Object.assign(node, { leadingComments: [{ type: 'Line', value: string(text).raw }] });

/** The assignment of a position, which is printed in the margin of the next statement. */
export type Marginal = es.ExpressionStatement & {
  readonly expression: es.AssignmentExpression;
  readonly inMargin: true;
};

export const isMarginal = (node: Statement | undefined): node is Marginal => node !== undefined && 'inMargin' in node;
