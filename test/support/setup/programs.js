// The programs that the slow tests start, and where the set-up puts those that the machine lacks.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const PACKAGE = fileURLToPath(new URL('../../..', import.meta.url));

export const TOOLS = join(PACKAGE, 'node_modules/.cache/test-tools');

export const TOOLS_BIN = join(TOOLS, 'bin');

export const PATH = [process.env.PATH, TOOLS_BIN].join(delimiter);

/** The path of the first of `names` that can be started. */
export const findProgram = (...names) =>
  PATH.split(delimiter)
    .flatMap((folder) => names.flatMap((name) => [join(folder, name), join(folder, `${name}.exe`)]))
    .find((path) => existsSync(path));

/** What `micromamba` takes to install `wanted` under `prefix`, from no other channel. */
export const condaForgeArguments = (prefix, wanted) => [
  'create',
  '--quiet',
  '--yes',
  '--prefix',
  prefix,
  '--override-channels',
  '--channel',
  'conda-forge',
  wanted,
];

export async function findChromium() {
  const found = process.env.CHROMIUM ?? findProgram('chromium', 'chromium-browser', 'google-chrome');
  if (found) return found;
  const downloaded = (await import('playwright-core')).chromium.executablePath();
  return existsSync(downloaded) ? downloaded : undefined;
}
