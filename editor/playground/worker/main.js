// The compiler's side of the playground. The page runs two of these, so that a runaway render holds up no typing.
import { complete, hover, inspect } from './language.js';
import { run } from './run.js';

const TASKS = { inspect, complete, hover, run };

addEventListener('message', ({ data: { task, args } }) => {
  try {
    postMessage({ result: TASKS[task](...args) });
  } catch (error) {
    postMessage({ failure: String(error?.message ?? error) });
  }
});

postMessage({ result: 'ready' });
