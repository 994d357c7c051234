// Layouts whose output is no JSON. Only those that are plain from the text on either side are looked for.
import { itemsOf } from '../../../ir/build.js';
import type { If, Loop, Node, Write } from '../../../ir/ir.js';
import { mayJump } from '../jumps.js';
import { isVouchedFor } from '../values.js';
import { SAFE_VALUE, type Sketches, VALUE } from './sketch.js';

export type Slip = readonly [message: string, hint: string];

/** A statement outside any string, and sketches of the output on either side, as far as that is certain. */
export interface Surroundings {
  readonly before: string;
  readonly after: string;
  readonly sketches: Sketches;
  readonly allowsLastComma: boolean;
}

const BETWEEN_ITEMS = 'End the body with \\if not forloop.last {,}';
const CLOSES = /^\s*[\]}]/;
/** Digits, a point and a leading minus can make one number with a value. */
const JOINS_BEFORE = /[\p{L}"'][ \t]*$/u;
const JOINS_AFTER = new RegExp(`^(?:[ \\t]*(?![\\s,:\\]}.\\d${SAFE_VALUE}]|/[/*]).|\\.[\\p{L}${VALUE}])`, 'u');

const withoutComments = (json: string): string =>
  json.replace(/("(?:[^"\\\n]|\\.)*")|\/\/.*|\/\*.*?\*\//g, '$1').trim();

function inValue({ value }: Write, { before, after }: Surroundings): Slip | undefined {
  if (isVouchedFor(value) || !(JOINS_BEFORE.test(before) || JOINS_AFTER.test(after))) return undefined;
  return [
    'this is written as a whole JSON value, so nothing can be joined to it',
    'Put it and the text beside it in one string: "\\first \\last"',
  ];
}

function inLoop({ body }: Loop, { before, after, sketches, allowsLastComma }: Surroundings): Slip | undefined {
  const items = itemsOf(body).filter((item) => sketches.of(item));
  // A jump or a condition may pick one round, or leave out the last comma.
  if (mayJump(body) || items.every(({ kind }) => kind === 'if')) return undefined;
  const round = withoutComments(sketches.of(body));
  const last = items.findLast((item) => withoutComments(sketches.of(item)));
  if (last?.kind === 'text' && round.endsWith(','))
    return CLOSES.test(after) && !allowsLastComma
      ? ['this loop writes a comma after its last item', BETWEEN_ITEMS]
      : undefined;
  const mayHaveComma = !last || /^,|,$/.test(round) || round.includes(SAFE_VALUE) || last.kind === 'if';
  const isListed = /[[{,]\s*$/.test(before) && new RegExp(`^["{[${VALUE}]`).test(round);
  return isListed && !mayHaveComma ? ['this loop writes no commas between its items', BETWEEN_ITEMS] : undefined;
}

function inCondition(node: If, { before, after, sketches, allowsLastComma }: Surroundings): Slip | undefined {
  if (sketches.of(node.otherwise) || !sketches.of(node)) return undefined;
  if (/:\s*$/.test(before) && /^\s*[,}]/.test(after))
    return ['where this condition is false, the key before it has no value', 'Add \\else {null}'];
  if (allowsLastComma || !CLOSES.test(after) || !/,\s*$/.test(before)) return undefined;
  return [
    'where this condition is false, the comma before it is the last thing between the brackets',
    'Move that comma into the condition: \\if note {, "note": \\note}',
  ];
}

export function slipIn(node: Node, around: Surroundings): Slip | undefined {
  if (node.kind === 'write') return inValue(node, around);
  if (node.kind === 'loop') return inLoop(node, around);
  return node.kind === 'if' ? inCondition(node, around) : undefined;
}
