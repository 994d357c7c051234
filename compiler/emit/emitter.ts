import type { Binding, Capture, Lambda, Node, Variable } from '../ir/ir.js';
import type { Aside, Body } from './body.js';
import type * as js from './js.js';
import type { Sink } from './sinks/sink.js';

/** What the emitters of values and of loops ask of the function that they work in. */
export interface Emitter {
  readonly body: Body;
  readonly sink: Sink;
  /** Gives a variable its identifier. */
  name(variable: Variable, wanted?: string): string;
  nameOf(variable: Variable): string;
  declare(bindings: readonly Binding[]): void;
  /** Emits a node for its effect. */
  run(node: Node): void;
  /** The statements of a node that may not run, so that the text it holds back must be written inside it. */
  arm(node: Node, holdsText: boolean): js.Statement[];
  /** Runs the arm of the first test that holds, or else the last arm. */
  branch(tests: readonly Aside[], arms: js.Statement[][]): void;
  capture(node: Capture): js.Expression;
  lambda(node: Lambda): js.Expression;
  /** The result of a task of a stream, which may wait. */
  perform(task: js.Expression): js.Expression;
}
