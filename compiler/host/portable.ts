import * as bytes from '../../runtime/bytes/index.js';
import * as charcoal from '../../runtime/charcoal/index.js';
import * as entities from '../../runtime/entities.js';
import * as light from '../../runtime/index.js';
import * as markdown from '../../runtime/markdown.js';
import * as math from '../../runtime/math/index.js';
import type { Host } from './host.js';

const RUNTIME = { '': light, bytes, charcoal, entities, markdown, math };

function needsNode(task: string): never {
  throw new Error(`${task} needs Node`);
}

/** For browsers and other hosts without a disk: files come only from the `readFile` option. */
export const host: Host = {
  readFile: () => undefined,
  listFiles: () => [],
  realPath: (path) => path,
  runtime: (module) => RUNTIME[module],
  newSourceMap: () => needsNode('making a source map'),
  resolvePackage: () => undefined,
  stripTypes: () => needsNode('reading a TypeScript pack'),
  loadPack: () => needsNode('loading a pack'),
};
