import type { Node, Routine } from '../../ir/ir.js';

/** A longer chain of calls is not followed, which keeps it off the stack. */
const DEEPEST_CALL = 50;

/** Asks about each routine's body once. `unknown` is the answer inside a recursion, and at the end of a long chain. */
export function byRoutine<Answer>(ask: (body: Node) => Answer, unknown: Answer): (routine: Routine) => Answer {
  const answers = new Map<Routine, Answer>();
  let depth = 0;
  return (routine) => {
    if (!answers.has(routine)) {
      answers.set(routine, unknown);
      if (++depth <= DEEPEST_CALL) answers.set(routine, ask(routine.body));
      depth--;
    }
    return answers.get(routine) as Answer;
  };
}
