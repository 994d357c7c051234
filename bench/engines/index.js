// An engine's module exports `renderers`: for each workload, a function from data to a string or to UTF-8 bytes.
// Ours and the contenders also export `compile` and the `dialect` that the workloads write templates in.
import { WORKLOAD_NAMES, WRITING } from '../workloads/index.js';

export const OURS = ['string', 'bytes'];
/** Ours, on the workloads as the modern edition writes them. */
export const TWINS = OURS.map((output) => `${output}-modern`);
/** The peers that can be the fastest, which alone take part in the server and mixed runs. */
export const CONTENDERS = ['art-template', 'tempura', 'pug', 'eta'];
export const PEERS = [...CONTENDERS, 'handlebars', 'liquidjs'];
export const ENGINE_NAMES = [...OURS, ...TWINS, ...PEERS, 'by-hand', 'by-hand-bytes'];

const LABELS = {
  string: 'backslashc, string',
  bytes: 'backslashc, bytes',
  'string-modern': 'backslashc, string, modern',
  'bytes-modern': 'backslashc, bytes, modern',
  pug: 'Pug',
  eta: 'Eta',
  handlebars: 'Handlebars',
  liquidjs: 'LiquidJS',
  'by-hand': 'hand-written, string',
  'by-hand-bytes': 'hand-written, bytes',
};

export const labelOf = (name) => LABELS[name] ?? name;

const HAVE_EVERY_WORKLOAD = [...OURS, ...TWINS, 'art-template', 'tempura', 'eta'];

export const canRender = (engine, workload) => HAVE_EVERY_WORKLOAD.includes(engine) || WRITING.includes(workload);

export async function loadEngine(name, workloads = WORKLOAD_NAMES) {
  const [output, edition = 'classic'] = name.split('-');
  if (!OURS.includes(output)) return import(`./${name}.js`);
  const { loadBackslash } = await import('./backslash.js');
  return loadBackslash(output, edition, workloads);
}

/** The options with only those of their engines and workloads that a part has a use for. */
export const narrowed = (options, engines, workloads = WORKLOAD_NAMES) => ({
  ...options,
  engines: options.engines.filter((name) => engines.includes(name)),
  workloads: options.workloads.filter((name) => workloads.includes(name)),
});
