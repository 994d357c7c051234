// Writes the module that `compiler/host/on-demand.d.ts` declares, in its three forms.
import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { dirname } from 'pathe';
import { relativeSpecifier } from '../host/pack-paths.js';
import { COMPILER_LIBRARIES } from './libraries.js';
import { inPackage, RUNTIME_FILES } from './package.js';

export const ON_DEMAND = inPackage('lib/compiler/host/on-demand.js');

/** Stands for `require` until the end, since rolldown would replace that. It is as long, so source maps hold. */
export const PLAIN_REQUIRE = 'REQUIRE';

/** The statements that a part needs, and the expression that gives its exports. */
type Access = readonly [statements: string, exports: string];

const specifierOf = (file: string): string => `'${relativeSpecifier(dirname(ON_DEMAND), file)}'`;

async function moduleWith(accessTo: (file: string, id: string) => Access | Promise<Access>): Promise<string> {
  const head: string[] = [];

  async function table(files: ReadonlyMap<string, string>): Promise<string> {
    const rows: string[] = [];
    for (const [name, file] of files) {
      const [statements, exports] = await accessTo(file, `part${head.length}`);
      head.push(statements);
      rows.push(`  '${name}': () => ${exports},\n`);
    }
    return `{\n${rows.join('')}}`;
  }

  const tables = `export const RUNTIME = ${await table(RUNTIME_FILES)};
export const LIBRARIES = ${await table(COMPILER_LIBRARIES)};\n`;
  return [...head, tables].join('\n');
}

export async function writeOnDemand(): Promise<void> {
  writeFileSync(ON_DEMAND, await moduleWith((file, id) => [`import * as ${id} from ${specifierOf(file)};`, id]));
}

/** The object of a namespace import would be made in the runtime's own file, where every render would wait for it. */
async function byName(file: string, id: string): Promise<Access> {
  const names = Object.keys(await import(pathToFileURL(file).href));
  const imports = names.map((name) => `${name} as ${id}_${name}`);
  const fields = names.map((name) => `${name}: ${id}_${name}`);
  return [`import { ${imports} } from ${specifierOf(file)};\nconst ${id} = { ${fields} };`, id];
}

/**
 * The prebuilt form. `lazy` gives what to require in place of some files. A bundler that was told to take Node's
 * files follows only a plain `require`, which Node does not give to an ES module.
 */
export async function lazyOnDemand(lazy: ReadonlyMap<string, string>): Promise<string> {
  const body = await moduleWith((file, id) => {
    const path = lazy.get(file);
    if (!path) return byName(file, id);
    return [
      `let ${id};`,
      `(${id} ??= isBundled ? ${PLAIN_REQUIRE}('${path}') : createRequire(import.meta.url)('${path}'))`,
    ];
  });
  return `import { createRequire } from 'node:module';
const isBundled = !/\\/prebuilt\\/[^/]+$/.test(import.meta.url);
${body}`;
}

/** The command's form, in CommonJS. */
export const requiringOnDemand = (pathOf: (file: string) => string): Promise<string> =>
  moduleWith((file, id) => [`let ${id};`, `(${id} ??= ${PLAIN_REQUIRE}('${pathOf(file)}'))`]);
