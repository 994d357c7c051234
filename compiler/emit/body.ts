import type * as es from 'estree';
import type { Source, Span } from '../diagnostics/source.js';
import { shrinkFrame } from './frame.js';
import * as js from './js.js';
import type { Linker } from './linker.js';
import { positionOf } from './positions.js';

const AT = 'at';
const WIDEST_MARGIN = 16;

/**
 * The statements of one function, as they are emitted. It also keeps the function's `at`, the position that a
 * failure is reported at: an assignment of a constant, which optimised code does not even run until it fails.
 */
export class Body {
  #statements: js.Statement[] = [];
  readonly #declarations: es.VariableDeclaration[] = [];
  /** What `at` is known to hold here. */
  #at: string | number | undefined;
  /** The same, without the call that is made there. */
  #place: string | number | undefined;
  /** The longest assignment to `at`, as it is printed. */
  #marginWidth = 0;
  #namesCalls = false;
  /** The values that are kept in constants of the open blocks. */
  readonly #shared = new Map<object, js.Expression>();
  readonly #sharedOrder: object[] = [];

  constructor(
    readonly linker: Linker,
    private readonly source: Source,
  ) {}

  add(statement: js.Statement): void {
    const declaration = statement.type === 'ForStatement' ? statement.init : statement;
    if (declaration?.type === 'VariableDeclaration') this.#declarations.push(declaration);
    this.#statements.push(statement);
  }

  endsWith(statement: js.Statement): boolean {
    return this.#statements.at(-1) === statement;
  }

  replaceLast(statement: js.Statement): void {
    this.#statements[this.#statements.length - 1] = statement;
  }

  positionOf(span: Span): string {
    return positionOf(span, this.source);
  }

  get file(): js.Expression {
    return js.string(this.source.name);
  }

  /** Makes failures from here on be reported at `span`, as coming through a call of `callee` if there is one. */
  moveTo(span: Span, callee?: string): void {
    const place = this.linker.calls.at(span, this.source);
    const at = callee === undefined ? place : this.linker.calls.at(span, this.source, callee);
    // The call may be yet to come, in the expression that is being built.
    if (at === this.#at || (callee === undefined && place === this.#place)) return;
    [this.#at, this.#place] = [at, place];
    if (js.isMarginal(this.#statements.at(-1))) this.#statements.pop();
    this.add(Object.assign(js.assign(js.id(AT), js.primitive(at)), { inMargin: true }));
    this.#marginWidth = Math.max(this.#marginWidth, `${AT} = ${JSON.stringify(at)}; `.length);
    this.#namesCalls ||= typeof at === 'number';
  }

  /** The constant that holds a value, which `emit` gives unless an open block has it already. */
  share(variable: { readonly name: string }, emit: () => js.Expression): js.Expression {
    if (!this.#shared.has(variable)) {
      this.#shared.set(variable, this.keep(variable.name, emit()));
      this.#sharedOrder.push(variable);
    }
    return this.#shared.get(variable) as js.Expression;
  }

  /** Keeps a value in a new constant. */
  keep(name: string, value: js.Expression): js.Expression {
    const kept = this.linker.names.local(name);
    this.add(js.declare('const', kept, value));
    return js.id(kept);
  }

  /** The statements that `emit` adds, for a block that may run any number of times. */
  block(emit: () => void): js.Statement[] {
    const outer = this.#statements;
    const statements: js.Statement[] = [];
    this.#statements = statements;
    const sharedCount = this.#sharedOrder.length;
    this.#at = this.#place = undefined;
    this.linker.names.inBlock(emit);
    this.#statements = outer;
    this.#at = this.#place = undefined;
    while (this.#sharedOrder.length > sharedCount) this.#shared.delete(this.#sharedOrder.pop() as object);
    return statements;
  }

  /** A value with the statements that it needs, kept apart from the rest. */
  aside(emit: () => js.Expression): Aside {
    let value: js.Expression = js.primitive(undefined);
    const statements = this.block(() => {
      value = emit();
    });
    return { statements, value };
  }

  /** As `aside`, for a value that is sure to be worked out: all but its last position stays in the open block. */
  ahead(emit: () => js.Expression): Aside {
    const before = this.#statements.at(-1);
    this.#at = this.#place = undefined;
    const value = emit();
    this.#at = this.#place = undefined;
    const last = this.#statements.at(-1);
    return { statements: last !== before && js.isMarginal(last) ? this.#statements.splice(-1) : [], value };
  }

  /** The whole function body. `adapt` sees what was thrown before it is given a position. */
  finish(start: Span, adapt?: (error: js.Expression) => js.Expression): js.Statement[] {
    shrinkFrame(this.#declarations, start);
    if (this.#marginWidth === 0 && !adapt) return this.#statements;
    const error = js.id('error');
    const args = [adapt?.(error) ?? error, js.id(AT), this.file];
    const located = this.#namesCalls
      ? js.call(this.linker.runtime('trace'), ...args, this.linker.callTable())
      : js.call(this.linker.runtime('locate'), ...args);
    // A position before the first statement is what `at` starts as.
    const [first] = this.#statements;
    const statements = this.#statements.slice(js.isMarginal(first) ? 1 : 0);
    const initial = js.isMarginal(first) ? first.expression.right : js.string(this.positionOf(start));
    const attempt = js.attempt(statements, error.name, [js.raise(located)]);
    Object.assign(attempt.block, { marginWidth: Math.min(this.#marginWidth, WIDEST_MARGIN) });
    return [js.declare('let', AT, initial), attempt];
  }
}

export interface Aside {
  readonly statements: js.Statement[];
  readonly value: js.Expression;
}

/** As one expression, if the statements only move `at`. */
export function asExpression({ statements, value }: Aside): js.Expression | undefined {
  if (statements.length === 0) return value;
  const [only] = statements;
  return statements.length === 1 && js.isMarginal(only) ? js.inTurn(only.expression, value) : undefined;
}
