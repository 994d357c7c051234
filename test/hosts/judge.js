// Judges conformance cases on any host, so it uses no API of Node's.

/** What an `evaluate` throws on a host that cannot compile while it renders. */
const CANNOT_EVALUATE = new Error('cannot evaluate');

export function cannotEvaluate() {
  throw CANNOT_EVALUATE;
}

async function textOf(result) {
  if (typeof result === 'string') return result;
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(await new Response(result).arrayBuffer());
}

/** `passed`, `skipped`, or what is wrong. `load` gives the case's render function. */
async function verdictOn(sample, load, hooks) {
  if (sample.options?.python && !hooks.python) return 'skipped';
  let output;
  try {
    const options = { evaluate: hooks.evaluate, ...sample.options, python: sample.options?.python && hooks.python };
    output = await textOf((await load())(sample.data, options));
  } catch (error) {
    if (error.cause === CANNOT_EVALUATE) return 'skipped';
    const isExpected = sample.error && error.name === 'BackslashError' && error.code !== 'internal-error';
    return isExpected ? 'passed' : `threw ${error.message}`;
  }
  if (!sample.error && output === sample.output) return 'passed';
  return `got ${JSON.stringify(output)}, want ${sample.error ? 'an error' : JSON.stringify(sample.output)}`;
}

/** Prints each failure and a count, and throws if there was one. A trial is `{ sample, variant, load }`. */
export async function judge(trials, hooks) {
  const counts = { passed: 0, failed: 0, skipped: 0 };
  for (const { sample, variant, load } of trials) {
    const verdict = await verdictOn(sample, load, hooks);
    const kind = Object.hasOwn(counts, verdict) ? verdict : 'failed';
    counts[kind]++;
    if (kind === 'failed') console.log(`FAIL ${sample.name ?? sample.template} (${variant})\n     ${verdict}`);
  }
  console.log(`${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
  if (counts.failed > 0 || counts.passed === 0) throw new Error('the cases do not all pass');
}
