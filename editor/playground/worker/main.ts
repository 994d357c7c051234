// The compiler's side of the playground. The page runs two of these, so that a runaway render holds up no typing.
import type { Answers, Reply, Request, State, Task } from '../messages.js';
import { complete, hover, inspect } from './language.js';
import { run } from './run.js';

const TASKS: { [Name in Task]: (state: State, offset: number) => Answers[Name] } = { inspect, complete, hover, run };

const reply = (message: Reply): void => postMessage(message);

addEventListener('message', ({ data: { task, state, offset } }: MessageEvent<Request>) => {
  try {
    reply({ answer: TASKS[task](state, offset) });
  } catch (error) {
    reply({ failure: error instanceof Error ? error.message : String(error) });
  }
});

reply({ answer: 'ready' });
