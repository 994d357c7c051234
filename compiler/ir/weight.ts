import type { Node } from './ir.js';
import { forEachNode } from './walk.js';

const FUNCTION = 8;
const LOOP = 4;
const CHARACTERS_PER_UNIT = 64;

function extraFor(node: Node): number {
  switch (node.kind) {
    case 'lambda':
      return FUNCTION;
    case 'loop':
    case 'capture':
      return LOOP;
    case 'charge':
    case 'invoke':
      return 1;
    case 'text':
      return node.text.length / CHARACTERS_PER_UNIT;
    case 'constant':
      return typeof node.value === 'string' ? node.value.length / CHARACTERS_PER_UNIT : 0;
    case 'member':
    case 'has':
    case 'store':
      return node.name.length / CHARACTERS_PER_UNIT;
    default:
      return 0;
  }
}

/** The memory that emitting a function with this body takes, in units of one plain node. */
export function weightOf(body: Node): number {
  let weight = FUNCTION;
  forEachNode(body, (node) => {
    weight += 1 + extraFor(node);
  });
  return weight;
}
