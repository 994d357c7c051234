import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolve } from 'import-meta-resolve';
import { PACKAGE } from '../support/project.js';

/** Where the bundlers and Eleventy are installed: `npm run test:hosts` tries the oldest that package.json admits. */
export const PEERS = import.meta.env.MODE === 'oldest-peers' ? join(PACKAGE, 'test/hosts/others') : PACKAGE;

export const importPeer = (name) => import(resolve(name, pathToFileURL(join(PEERS, 'package.json')).href));
