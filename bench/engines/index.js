// An engine's module exports `renderers`: for each workload, a function from data to a string or to UTF-8 bytes.
// Ours and the contenders also export `compile` and the `dialect` that workloads/crowd.js writes templates in.

export const OURS = ['string', 'bytes'];
/** The peers that can be the fastest, which alone take part in the server and mixed runs. */
export const CONTENDERS = ['art-template', 'tempura', 'pug', 'eta'];
export const PEERS = [...CONTENDERS, 'handlebars', 'liquidjs'];
export const ENGINE_NAMES = [...OURS, ...PEERS, 'by-hand', 'by-hand-bytes'];

const LABELS = {
  string: 'backslashc, string',
  bytes: 'backslashc, bytes',
  pug: 'Pug',
  eta: 'Eta',
  handlebars: 'Handlebars',
  liquidjs: 'LiquidJS',
  'by-hand': 'hand-written, string',
  'by-hand-bytes': 'hand-written, bytes',
};

export const labelOf = (name) => LABELS[name] ?? name;

export async function loadEngine(name) {
  if (!OURS.includes(name)) return import(`./${name}.js`);
  const { loadBackslash } = await import('./backslash.js');
  return loadBackslash(name);
}

/** The options with only ours and the contenders as engines. */
export function amongContenders(options) {
  const able = [...OURS, ...CONTENDERS];
  const engines = options.engines.filter((name) => able.includes(name));
  if (engines.length === 0) throw new Error(`This part needs one of these engines: ${able.join(', ')}`);
  return { ...options, engines };
}
