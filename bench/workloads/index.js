// A workload has a `summary`, its template as `classic` and as `modern`, and `make`, which gives one of its `sets` of
// data from a generator with its `seed`. Its `format` is HTML unless it names another.
import * as commands from './commands/index.js';
import { generator, throughJson } from './random.js';
import { writing } from './writing/data.js';

export const WORKLOADS = { ...writing, ...commands };
export const WORKLOAD_NAMES = Object.keys(WORKLOADS);
/** Every engine has these, in templates of its own. */
export const WRITING = Object.keys(writing);
/** Only ours and the engines with a dialect have these. */
export const COMMANDS = Object.keys(commands);

export function dataSets(name) {
  const { make, sets, seed } = WORKLOADS[name];
  const g = generator(seed);
  return g.list(sets, () => throughJson(make(g)));
}

/** A peer's renderers: from its own `sources`, and with a `dialect`, from the workloads' templates in that. */
export const compileWorkloads = (compile, sources, dialect) =>
  Object.fromEntries([
    ...WRITING.map((name) => [name, compile(sources[name])]),
    ...(dialect ? COMMANDS : []).map((name) => [name, compile(WORKLOADS[name].peer(dialect))]),
  ]);
