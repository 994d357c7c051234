// The commands that learn only while they run what they must wait for. `run` is the command's own function.
import { callPack as callAtOnce } from '../pack.js';
import { listOf } from '../values/collections.js';
import { hasField, namesOf, readField } from '../values/fields.js';
import { kindOf, shapeOf } from '../values/kind.js';
import { ABSENT, follow, type Path, pathOf } from '../values/paths.js';
import { isPending, settled, type Task, watchPromises } from './promises.js';
import { first, isAsync, listed, viewed } from './sequences.js';
import { forPack, isReady, whole } from './whole.js';

type Run = (...args: unknown[]) => unknown;

/** For `take` and `slice`, whose last number says how far into the sequence they read. */
export function* cutting(run: Run, ...args: unknown[]): Task {
  const sequence = args.pop();
  const end = args.at(-1);
  return run(...args, yield* first(sequence, kindOf(end) === 'number' ? Number(`${end}`) : 0));
}

/** For the commands that give their last argument back unless it is empty. */
export function* handingOn(run: Run, other: unknown, value: unknown): Task {
  const start = yield* first(value);
  const result = run(other, start);
  return result === start ? value : result;
}

/** `follow`, a step at a time. */
function* followed(start: unknown, path: Path): Task {
  let value = start;
  for (const { step, rest } of path) {
    if (isAsync(value)) value = yield* /^(\d+|length)$/.test(step) ? listed(value) : viewed(value);
    if (shapeOf(value) === 'object' && hasField(value as object, rest)) return readField(value as object, rest);
    value = follow(value, [{ step, rest: step }]);
    if (value === ABSENT) break;
  }
  return value;
}

export function* fieldAt(element: unknown, name: string): Task {
  const value = yield* followed(element, pathOf(name));
  return value === ABSENT ? undefined : value;
}

/** For `sort`. With `on`, it sorts stand-ins that hold only the keys, so nothing else in the elements is awaited. */
export function* sorting(run: Run, sequence: unknown, on?: unknown, ...options: unknown[]): Task {
  if (kindOf(on) !== 'text' || kindOf(sequence) !== 'sequence') return run(yield* whole(sequence), on, ...options);
  const name = `${on}`;
  const path = pathOf(name);
  const originals = new Map<unknown, unknown>();
  const standIns = [];
  for (const given of listOf(sequence)) {
    const element = isAsync(given) ? yield* viewed(given) : given;
    let standIn = element;
    if (shapeOf(element) === 'object') {
      const key = yield* followed(element, path);
      if (key !== ABSENT) standIn = { [name]: isReady(key) ? key : yield* whole(key) };
      else if (path.length > 1) standIn = Object.fromEntries(namesOf(element).map((field) => [field, {}]));
    }
    originals.set(standIn, element);
    standIns.push(standIn);
  }
  return (run(standIns, on, ...options) as unknown[]).map((standIn) => originals.get(standIn));
}

/** As the other forms' `callPack`, but the function may give a promise. */
export function* callPack(run: Run, name: string, ...given: unknown[]): Task {
  const [args, options] = (isReady(given) ? given : yield* forPack(given)) as [unknown[], Record<string, unknown>?];
  const [result] = callAtOnce((...values: unknown[]) => [run(...values)], name, args, options) as unknown[];
  if (!isPending(result)) {
    watchPromises(result, 1);
    return result;
  }
  try {
    return yield* settled(result);
  } catch (cause) {
    // It fails in the words of a function that throws at once.
    return callAtOnce(
      () => {
        throw cause;
      },
      name,
      [],
    );
  }
}
