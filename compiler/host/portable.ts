import type { Host } from './host.js';
import { LIBRARIES, RUNTIME } from './on-demand.js';
import { newSourceMap } from './source-map.js';

function needsNode(task: string): never {
  throw new Error(`${task} needs Node`);
}

/** For browsers and other hosts without a disk: files come only from the `readFile` option. */
export const host: Host = {
  readFile: () => undefined,
  listFiles: () => [],
  realPath: (path) => path,
  runtime: (module) => RUNTIME[module](),
  ...LIBRARIES,
  newSourceMap,
  resolvePackage: () => undefined,
  stripTypes: () => needsNode('reading a TypeScript pack'),
  loadPack: () => needsNode('loading a pack'),
};
