import type * as es from 'estree';
import type { Source, Span } from '../diagnostics/source.js';
import { shrinkFrame } from './frame.js';
import * as js from './js.js';
import type { Linker } from './linker.js';

const AT = 'at';

/**
 * The statements of one function, as they are emitted. It also keeps the function's `at`, the position that a
 * failure is reported at: an assignment of a constant, which optimised code does not even run until it fails.
 */
export class Body {
  #statements: js.Statement[] = [];
  readonly #declarations: es.VariableDeclaration[] = [];
  /** What `at` is known to hold here. */
  #at: string | undefined;
  #canFail = false;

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

  positionOf({ source, start }: Span): string {
    const { line, column } = source.positionOf(start);
    return `${source.name === this.source.name ? '' : `${source.name}:`}${line}:${column}`;
  }

  get file(): js.Expression {
    return js.string(this.source.name);
  }

  /** Makes failures from here on be reported at `span`. */
  moveTo(span: Span): void {
    const at = this.positionOf(span);
    if (at !== this.#at) this.add(js.assign(js.id(AT), js.string(at)));
    this.#at = at;
    this.#canFail = true;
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
    this.#at = undefined;
    this.linker.names.inBlock(emit);
    this.#statements = outer;
    this.#at = undefined;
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

  /** The whole function body. `adapt` sees what was thrown before it is given a position. */
  finish(start: Span, adapt?: (error: js.Expression) => js.Expression): js.Statement[] {
    shrinkFrame(this.#declarations, start);
    if (!this.#canFail && !adapt) return this.#statements;
    const error = js.id('error');
    const located = js.call(this.linker.runtime('locate'), adapt?.(error) ?? error, js.id(AT), this.file);
    return [
      js.declare('let', AT, js.string(this.positionOf(start))),
      js.attempt(this.#statements, error.name, [js.raise(located)]),
    ];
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
  const move = statements.length === 1 && only.type === 'ExpressionStatement' && only.expression;
  const movesAt =
    move && move.type === 'AssignmentExpression' && move.left.type === 'Identifier' && move.left.name === AT;
  return movesAt ? { type: 'SequenceExpression', expressions: [move, value] } : undefined;
}
