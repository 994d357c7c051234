import { parseJson } from '../../../lib/compiler/data/json.js';
import { isFields } from '../../../lib/compiler/data/values.js';
import { errorAt, toDiagnostic } from '../../../lib/compiler/diagnostics/diagnostic.js';
import { Source } from '../../../lib/compiler/diagnostics/source.js';
import { BackslashError, compile, evaluate, template } from '../../../lib/compiler/index.js';
import { located, optionsOf } from './project.js';

const MAX_OUTPUT = 2 ** 20;

/** With the command line's reader, which keeps every digit of a number. */
function readData(text) {
  const span = { source: new Source('data.json', text), start: 0, end: text.length };
  const data = text.trim() ? parseJson(span) : {};
  if (isFields(data)) return data;
  throw errorAt('bad-data', span, 'the data must be an object', 'Give each value a name: { "items": [1, 2] }');
}

/** As bytes, so that a template that writes without end is stopped before it fills the memory. */
function render(state, data) {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const { write } = template(state.template, { ...optionsOf(state), output: 'bytes' });
  let output = '';
  let size = 0;
  function sink(chunk) {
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

/** All that can be made of the state. A `fault` says which step failed: `compile`, `data` or `render`. */
export function run(state) {
  const result = {};
  let step = 'compile';
  try {
    const { code, types } = compile(state.template, optionsOf(state));
    Object.assign(result, { code, types });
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
