import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

/** Inside the root package and outside this one, so that compiled modules find `backslashc/runtime` by its name. */
const FOLDER = fileURLToPath(new URL('../../.generated/bench/', import.meta.url));

/** Gives the path of the file. */
export function writeGenerated(name, content) {
  const path = join(FOLDER, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

export const importGenerated = (name, code) => import(pathToFileURL(writeGenerated(name, code)));
