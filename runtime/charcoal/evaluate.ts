import { fail } from '../error.js';
import { spend } from '../limits.js';
import { current } from '../render.js';
import { textOf } from './operands.js';

/** Runs a template on a canvas of its own. The inputs and the random numbers go on where they were. */
export function EvaluateCompiled(template: () => unknown): unknown {
  current.state ??= {};
  const { state } = current;
  const outer = state.canvas;
  state.canvas = undefined;
  try {
    return template();
  } finally {
    state.canvas = outer;
  }
}

/** Compiling costs an `untrusted` render far more than other work on a text. */
const STEPS_TO_COMPILE = 1000;
const STEPS_PER_CHARACTER = 10;

export function Evaluate(x: unknown): unknown {
  const source = textOf('Evaluate', x);
  const evaluate = current.options?.evaluate;
  if (typeof evaluate !== 'function') {
    fail('hook-missing', '\\Evaluate needs the render option `evaluate` for a text that is not a literal');
  }
  spend(STEPS_TO_COMPILE + STEPS_PER_CHARACTER * source.length);
  return EvaluateCompiled(() => evaluate(source, 'charcoal', current));
}
