// Compiles distinct copies of the catalog template from a cold start. Loading the engine is not counted.
import { loadEngine } from '../engines/index.js';
import { millisecondsOf } from '../support/measure.js';
import { answer, workerSetup } from '../support/worker.js';
import { classic as sources } from '../workloads/writing/templates.js';

const { peer, reads, copies } = workerSetup();

async function ours() {
  const { compilePage } = await import('../engines/backslash.js');
  function compile(source) {
    const result = compilePage(source);
    return reads.map((field) => result[field]);
  }
  return { sources, compile };
}

const engine = await (peer ? loadEngine(peer) : ours());
// A peer has compiled its workloads on loading, so ours gets the same start.
if (!peer) for (const name of ['card', 'catalog', 'table', 'invoice']) engine.compile(sources[name]);
const texts = Array.from({ length: copies }, (_, i) => engine.sources.catalog.replace('Sold out', `Sold out ${i}`));

answer(() =>
  millisecondsOf(() => {
    for (const text of texts) engine.compile(text);
  }),
);
