import { helper, sequence } from '../ir/build.js';
import type { Node, Routine } from '../ir/ir.js';
import { mapChildren, rewrite, sizeOf } from '../ir/walk.js';

const NODES_PER_STEP = 4;

const charge = (steps: number, checksOutput: boolean, { span }: Node): Node => ({
  kind: 'charge',
  steps,
  checksOutput,
  span,
});

/** A body that can run many times pays for all of its nodes each time. */
function charged(body: Node, writes: boolean): Node {
  const cost = charge(Math.ceil(sizeOf(body) / NODES_PER_STEP), writes, body);
  return sequence([cost, visit(body), ...(writes ? [charge(0, true, body)] : [])], body.span);
}

const weighed = (value: Node): Node =>
  value.kind === 'lambda' || value.kind === 'nested' ? value : helper('weigh', [value], value.span);

function visit(original: Node): Node {
  if (original.kind === 'lambda') return { ...original, body: charged(original.body, false) };
  if (original.kind === 'loop') {
    return {
      ...original,
      over: visit(original.over),
      body: charged(original.body, true),
      otherwise: visit(original.otherwise),
    };
  }
  const node = mapChildren(original, visit);
  if (node.kind === 'write') return { ...node, value: weighed(node.value) };
  if (node.kind !== 'call') return node;
  const walksArguments = node.command ? !node.command.constantTime : !CONSTANT_HELPERS.test(node.run.name);
  return walksArguments ? { ...node, args: node.args.map(weighed) } : node;
}

/** The helpers that take constant time, or pay for their own. */
const CONSTANT_HELPERS =
  /^(fields|spread|guarded\w+|isTrue|present|forloop|records|elements|expectList|index|own|snapshot|makeObject|chooseInclude)$/;

/** For `untrusted` templates: every loop, call and command pays from the render's budget. */
export const meter = (main: Routine): Routine => rewrite(main, (body, { role }) => charged(body, role === 'writes'));
