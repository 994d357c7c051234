import { BackslashError, fail } from '../error.js';
import { decimal, decimalSource, toExact } from '../number/exact.js';
import { current } from '../render.js';
import { listOf } from '../values/collections.js';
import { descend, display } from '../values/display.js';
import { expectList, expectText, wrongType } from '../values/expect.js';
import { tidy, typeOf } from './operands.js';

/** A value on its way to or from Python. A number goes as text, which keeps every digit. */
type Wire = null | boolean | string | { number: string } | Wire[];

type Request = { expression: string } | { function: string; arguments: Wire };
type Reply = { value: Wire } | { error: string };

function toWire(value: unknown, around: readonly unknown[]): Wire {
  switch (typeOf(value)) {
    case 'N':
      return typeof value === 'boolean' ? value : { number: decimalSource(toExact(value)) };
    case 'S':
      return display(value);
    case 'Q': {
      const path = descend(around, value);
      return Array.from(listOf(value), (element) => toWire(element, path));
    }
    case 'nil':
      return null;
    case 'other':
      return wrongType('PythonFunction', 'numbers, texts, booleans, nil or sequences as arguments', value);
  }
}

function fromWire(wire: Wire): unknown {
  if (Array.isArray(wire)) return wire.map(fromWire);
  return wire && typeof wire === 'object' ? tidy(decimal(wire.number)) : (wire ?? undefined);
}

function ask(command: string, request: Request): unknown {
  const python = current.options?.python;
  if (typeof python !== 'function') fail('hook-missing', `\\${command} needs the render option \`python\``);
  if (current.budget) fail('python-failed', 'an untrusted template cannot run Python');
  try {
    const reply: Reply = JSON.parse(python(JSON.stringify(request)));
    return 'error' in reply ? fail('python-failed', `Python: ${reply.error}`) : fromWire(reply.value);
  } catch (cause) {
    if (cause instanceof BackslashError) throw cause;
    fail('python-failed', `the \`python\` hook failed: ${cause}`, { cause });
  }
}

export const PythonEvaluate = (x: unknown): unknown =>
  ask('PythonEvaluate', { expression: expectText('PythonEvaluate', x) });

export const PythonFunction = (x: unknown, y: unknown): unknown =>
  ask('PythonFunction', {
    function: expectText('PythonFunction', x),
    arguments: toWire(expectList('PythonFunction', y), []),
  });
