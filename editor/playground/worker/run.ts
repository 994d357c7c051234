import { parseJson } from '../../../compiler/data/json.js';
import { type Fields, isFields } from '../../../compiler/data/values.js';
import { errorAt, toDiagnostic } from '../../../compiler/diagnostics/diagnostic.js';
import { Source } from '../../../compiler/diagnostics/source.js';
import { BackslashError, compile, evaluate, template } from '../../../compiler/index.js';
import type { Result, State, Step } from '../messages.js';
import { located, optionsOf } from './project.js';

const MAX_OUTPUT = 2 ** 20;

/** With the command line's reader, which keeps every digit of a number. */
function readData(text: string): Fields {
  const span = { source: new Source('data.json', text), start: 0, end: text.length };
  const data = text.trim() ? parseJson(span) : {};
  if (isFields(data)) return data;
  throw errorAt('bad-data', span, 'the data must be an object', 'Give each value a name: { "items": [1, 2] }');
}

/** As bytes, so that a template that writes without end is stopped before it fills the memory. */
function render(state: State, data: Fields): Result {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const { write } = template(state.template, { ...optionsOf(state), output: 'bytes' });
  let output = '';
  let size = 0;
  function sink(chunk: Uint8Array): void {
    output += decoder.decode(chunk.subarray(0, MAX_OUTPUT - size), { stream: true });
    size += chunk.length;
    if (size > MAX_OUTPUT) throw new RangeError('enough');
  }
  try {
    write(sink, data, { evaluate });
  } catch (error) {
    if (size <= MAX_OUTPUT) throw error;
  }
  return { output, stopped: size > MAX_OUTPUT ? 'The template was stopped after 1 MiB of output.' : undefined };
}

export function run(state: State): Result {
  let result: Result = {};
  let step: Step = 'compile';
  try {
    const { code, types } = compile(state.template, optionsOf(state));
    result = { code, types };
    step = 'data';
    const data = readData(state.data);
    step = 'render';
    return { ...result, ...render(state, data) };
  } catch (error) {
    if (!(error instanceof BackslashError)) throw error;
    return {
      ...result,
      fault: { step, ...located(step === 'data' ? state.data : state.template, toDiagnostic(error)) },
    };
  }
}
