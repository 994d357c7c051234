import type { Numeric } from '../math/small.js';
import { current, stateOf } from '../render.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { parseNumeric } from './operands.js';

export function InputString(): string {
  const inputs = current.options?.inputs ?? [];
  if (!Array.isArray(inputs)) wrongType('InputString', 'an array as the render option `inputs`', inputs);
  return display(inputs[stateOf('inputs', () => ({ next: 0 })).next++]);
}

export const InputNumber = (): Numeric => parseNumeric(InputString()) ?? 0;
