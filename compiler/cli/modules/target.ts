import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'pathe';
import { ancestors, realPath } from '../../disk/files.js';
import { isSkippedFolder } from '../../disk/folders.js';
import { GENERATED, isGenerated } from '../../output/folder.js';
import { VERSION } from '../../project/own-package.js';
import type { Settings } from '../../project/settings.js';

type Format = NonNullable<Settings['format']>;

/** How modules must be written so that Node runs them from their folder. */
export interface Target {
  /** Its real path, from which Node resolves imports. */
  readonly folder: string;
  readonly format: Format;
  readonly minify: boolean;
  readonly extension: '.js' | '.mjs' | '.cjs';
  /** The text of a package.json for the folder, if the one above it says another module system. */
  readonly scope?: string;
  readonly bundlesRuntime: boolean;
  /** Whether the folder holds all that its modules import, so that it may be moved. */
  readonly standsAlone: boolean;
}

interface PackageJson {
  readonly '//'?: string;
  readonly name?: string;
  readonly version?: string;
  readonly type?: string;
}

function readPackage(folder: string): PackageJson | undefined {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8').trimStart());
  } catch {
    return undefined;
  }
}

const nearestPackage = (folder: string): PackageJson | undefined => ancestors(folder).map(readPackage).find(Boolean);

/** The folder of the package that `specifier` names, as an import from `folder` finds it. */
export function installedPackage(specifier: string, folder: string): string | undefined {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
  return ancestors(folder)
    .map((above) => join(above, 'node_modules', name))
    .find((path) => existsSync(path));
}

/** Another version may lack what these modules import. */
function findsRuntime(folder: string, scope: PackageJson | undefined): boolean {
  const installed = installedPackage('backslashc', folder);
  const found = scope?.name === 'backslashc' ? scope : installed && readPackage(installed);
  return !!found && found.version === VERSION;
}

const isModule = (file: string): boolean =>
  file.endsWith('.mjs') || (file.endsWith('.js') && nearestPackage(dirname(file))?.type === 'module');

/** Whether Node takes the pack in `file` as an ES module, and finds the runtime from there. */
export const runsInPlace = (file: string): boolean =>
  isModule(file) && findsRuntime(dirname(file), nearestPackage(dirname(file)));

/** Whether every `require` in `folder` can load a package: it is neither an ES module nor only for `import`. */
export function isRequirable(specifier: string, folder: string): boolean {
  try {
    return !isModule(createRequire(join(folder, 'index.js')).resolve(specifier));
  } catch {
    return false;
  }
}

const OTHER_SYNTAX: Record<Format, RegExp> = {
  esm: /\brequire\(|\bmodule\.exports\b|\bexports\.\w|\b__dirname\b/,
  cjs: /^\s*(?:import|export)\b/m,
};

/** Whether a package.json in `folder` would break someone else's scripts there. */
function holdsOtherScripts(folder: string, format: Format): boolean {
  try {
    return readdirSync(folder, { withFileTypes: true }).some((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return !isSkippedFolder(entry.name) && holdsOtherScripts(path, format);
      const text = entry.isFile() && entry.name.endsWith('.js') ? readFileSync(path, 'utf8') : '';
      return !isGenerated(text) && OTHER_SYNTAX[format].test(text);
    });
  } catch {
    return false;
  }
}

export function targetOf(out: string, { format = 'esm', minify = false, bundle = false }: Settings): Target {
  const folder = realPath(out);
  const own = readPackage(folder);
  const isTaken = existsSync(join(folder, 'package.json')) && own?.['//'] !== GENERATED;
  const around = isTaken ? own : nearestPackage(dirname(folder));
  const type = format === 'esm' ? 'module' : 'commonjs';
  const fits = (around?.type ?? 'commonjs') === type;
  const addsScope = !fits && !isTaken && !holdsOtherScripts(folder, format);
  // Where no type is stated, Node tells an ES module by its syntax.
  const keepsExtension = fits || addsScope || !around?.type;
  const standsAlone = bundle || !findsRuntime(folder, addsScope ? undefined : around);
  return {
    folder,
    format,
    minify,
    extension: keepsExtension ? '.js' : format === 'esm' ? '.mjs' : '.cjs',
    scope: addsScope ? `${JSON.stringify({ '//': GENERATED, type }, null, 2)}\n` : undefined,
    // The package holds ES modules, which Jest's `require` cannot load.
    bundlesRuntime: standsAlone || format === 'cjs',
    standsAlone,
  };
}
