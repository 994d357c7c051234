import { isBlock, type Syntax } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import { isClassic, lastPiece } from '../spans.js';
import { checkCounts, checkSplit } from './arguments.js';
import { checkBraces } from './braces.js';
import { checkCommas } from './commas.js';
import { checkDatePattern } from './dates.js';
import { checkBackslashPairs, checkEscape } from './escapes.js';
import { checkAssignment, checkBareElse, checkChoiceHeads, checkForeignWord, checkLoopHead } from './heads.js';
import { checkMissingPack, checkMissingPackInHead, checkPosition } from './names.js';
import { checkOperatorAfter } from './operators.js';
import { checkPipe } from './pipes.js';
import { checkTests } from './tests.js';
import { checkBareWords } from './words.js';

/** For every node but text and groups, whether it is written or an argument. */
export function checkNode(node: Syntax, context: Context): void {
  if (node.kind === 'call') {
    checkDatePattern(node, context);
    checkSplit(node, context);
  }
  if (node.kind === 'call' || node.kind === 'index') checkCounts(node, context);
  if (!isClassic(node)) return;
  switch (node.kind) {
    case 'call':
    case 'invoke':
      checkPipe(node, context);
      checkBareWords(node, context);
      checkCommas(node, context);
      break;
    case 'sequence':
    case 'object':
      checkCommas(node, context);
      checkBareWords(node, context);
      break;
    case 'index':
      checkBareWords(node, context);
      break;
    case 'set':
      checkAssignment(node, context);
      checkBareWords(node, context);
      break;
    case 'choice':
      for (const { test, body } of node.branches) checkMissingPackInHead(test, body, context);
      checkChoiceHeads(node, context);
      checkTests(node, context);
      break;
    case 'loop':
      checkMissingPackInHead(node.over, node.body, context);
      checkLoopHead(node, context);
  }
}

/** For a node that is about to be written. */
export function checkOutput(node: Syntax, context: Context): void {
  if (node.kind === 'text') checkBackslashPairs(node, context);
  else checkEscape(node, context);
}

/** For a node, other than text, that stands in a group between these two. */
export function checkStatement(
  node: Syntax,
  previous: Syntax | undefined,
  next: Syntax | undefined,
  context: Context,
): void {
  if (node.kind === 'variable') checkOperatorAfter(node, context);
  if (!isClassic(node)) return;
  if (node.kind === 'group') checkBraces(node, previous, context);
  else if (isBlock(node)) checkBareElse(next, context);
  else if (node.kind === 'variable') checkForeignWord(node, context);
  // Text follows the name that ends a statement, as it follows one that stands alone.
  const last = lastPiece(node);
  if (last.kind === 'variable') {
    if (!isBlock(node)) checkMissingPack(last, context);
    checkPosition(last, context);
  }
}
