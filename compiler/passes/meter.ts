import { CHARACTERS_PER_STEP } from '../../runtime/limits.js';
import { isUnplaced } from '../html/stored.js';
import { helper, itemsOf, sequence } from '../ir/build.js';
import type { Call, Node, Routine } from '../ir/ir.js';
import { mapChildren, rewrite } from '../ir/walk.js';

const STEPS_PER_NODE = 1 / 4;
/** What may be kept pays for its memory. */
const STEPS_PER_OBJECT = 2;
const MAKES_OBJECT = ['makeObject', 'forloop'];
/** A branch that costs more pays when it is taken. Others are paid for with what is around them. */
const CHEAP_BRANCH = 8;

/** The helpers that take constant time, or pay for their own. */
const CONSTANT_HELPERS =
  /^(fields|spread|guarded\w+|isTrue|isTruthy|present|known|absent|unlessMissing|lengthOf|spelt|forloop|records|elements|expectList|index|own|snapshot|makeObject|chooseInclude)$/;

const charge = (steps: number, checksOutput: boolean, { span }: Node): Node => ({
  kind: 'charge',
  steps: Math.ceil(steps),
  checksOutput,
  span,
});

const weighed = (scale: 'weigh' | 'weighLength' | 'weighStart', value: Node): Node =>
  value.kind === 'lambda' || value.kind === 'nested' ? value : helper(scale, [value], value.span);

function weighArguments(call: Call): Node {
  const { command, run, args } = call;
  if (command ? command.constantTime : CONSTANT_HELPERS.test(run.name)) return call;
  if (run.name === 'derived') {
    // It walks only the command's result, which is no larger than what a constant-time command paid for.
    const [result] = args;
    return result.kind === 'call' && result.command?.constantTime
      ? call
      : { ...call, args: args.with(0, weighed('weigh', result)) };
  }
  // A lambda pays for what it does with each element.
  const scale = args.some(({ kind }) => kind === 'lambda') ? 'weighLength' : 'weigh';
  return { ...call, args: args.map((argument) => weighed(scale, argument)) };
}

class Meter {
  /** What the nodes visited so far in the current body cost. */
  #steps = 0;
  /** The first write of the innermost stored group. */
  #start: Node | undefined;

  #measure(body: Node): [Node, number] {
    const outer = this.#steps;
    this.#steps = 0;
    const measured: [Node, number] = [this.#visit(body), this.#steps];
    this.#steps = outer;
    return measured;
  }

  /** A body that can run many times pays each time. */
  repeated(original: Node, writes: boolean): Node {
    const [body, steps] = this.#measure(original);
    return sequence([charge(steps, writes, original), body, ...(writes ? [charge(0, true, original)] : [])], body.span);
  }

  #branch(original: Node): Node {
    const [body, steps] = this.#measure(original);
    if (steps > CHEAP_BRANCH) return sequence([charge(steps, false, original), body], body.span);
    this.#steps += steps;
    return body;
  }

  #visit = (node: Node): Node => {
    this.#steps += STEPS_PER_NODE;
    switch (node.kind) {
      case 'text':
        this.#steps += node.text.length / CHARACTERS_PER_STEP;
        return node;
      case 'lambda':
        return { ...node, body: this.repeated(node.body, false) };
      case 'loop': {
        const [over, otherwise] = [node.over, node.otherwise].map(this.#visit);
        return { ...node, over, body: this.repeated(node.body, true), otherwise };
      }
      case 'if': {
        const branches = node.branches.map(({ test, body }) => ({ test: this.#visit(test), body: this.#branch(body) }));
        return { ...node, branches, otherwise: this.#branch(node.otherwise) };
      }
      case 'capture':
        this.#steps += STEPS_PER_OBJECT;
        [this.#start] = itemsOf(node.body);
        return mapChildren(node, this.#visit);
      case 'write': {
        const isStart = node === this.#start && isUnplaced(node.place);
        this.#start = undefined;
        return { ...node, value: weighed(isStart ? 'weighStart' : 'weigh', this.#visit(node.value)) };
      }
      case 'call':
        if (MAKES_OBJECT.includes(node.run.name)) this.#steps += STEPS_PER_OBJECT;
        return weighArguments({ ...node, args: node.args.map(this.#visit) });
      default:
        return mapChildren(node, this.#visit);
    }
  };
}

/** For `untrusted` templates: every loop, call and command pays from the render's budget. */
export const meter = (main: Routine): Routine =>
  rewrite(main, (body, { role }) => new Meter().repeated(body, role === 'writes'));
