import { host } from '#host';
import { enter } from '../../runtime/render.js';
import type { Command, PackFunction, RuntimeFunction } from './signature.js';

/** The longest text worth making while compiling: a longer one is better made while rendering than stored. */
const LONGEST_TEXT = 256 * 1024;

export const isFoldable = (command: Command): boolean => !command.effect && !('specifier' in command.run);

/** The runtime's own function, so that a command has one implementation. Users' packs never run while compiling. */
export function functionOf(reference: RuntimeFunction | PackFunction): (...args: unknown[]) => unknown {
  if ('specifier' in reference) throw new Error(`${reference.name} cannot run while compiling`);
  return host.runtime(reference.module)[reference.name] as (...args: unknown[]) => unknown;
}

/** Runs runtime functions under the limits of an untrusted render, so that compiling stays quick. */
export function withinBudget<Result>(steps: number, work: (budget: { readonly steps: number }) => Result): Result {
  const budget = { steps, output: LONGEST_TEXT };
  const outer = enter({ options: undefined, budget });
  try {
    return work(budget);
  } finally {
    enter(outer);
  }
}
