import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'pathe';
import { build, type RolldownOutput } from 'rolldown';
import { relativeSpecifier } from '../host/pack-paths.js';
import { IMPORT, inPackage, ROOT, RUNTIME_FILES, reachedFrom } from './package.js';

export const LIBRARIES = inPackage('lib/libraries');

/** What the compiler needs for some templates only. Their builds for browsers suit every bundler. */
export const COMPILER_LIBRARIES = new Map(['acorn', 'yaml'].map((name) => [name, join(LIBRARIES, `${name}.js`)]));

const WANTED = '\0wanted:';

const stemOf = (specifier: string): string => specifier.replace(/^@/, '').replaceAll('/', '-');

/** The exports that a clause such as `he, { decode as read }` takes. */
function namesIn(clause: string): string[] {
  if (clause.includes('*')) throw new Error(`the runtime must name what it takes from a library: ${clause}`);
  const named = /\{(.*)\}/.exec(clause)?.[1].split(',') ?? [];
  return [...(clause.startsWith('{') ? [] : ['default']), ...named.flatMap((part) => part.match(/[\w$]+/)?.[0] ?? [])];
}

/** Points imports of libraries at our copies, and gives the names that are taken from each. */
function redirectImports(): Map<string, Set<string>> {
  const wanted = new Map<string, Set<string>>();
  for (const file of reachedFrom([...RUNTIME_FILES.values(), inPackage('lib/compiler/host/source-map.js')])) {
    const code = readFileSync(file, 'utf8');
    const redirected = code.replace(IMPORT, (whole, head: string, clause: string, specifier: string) => {
      if (specifier.startsWith('.')) return whole;
      wanted.set(specifier, new Set([...(wanted.get(specifier) ?? []), ...namesIn(clause)]));
      return `${head}'${relativeSpecifier(dirname(file), join(LIBRARIES, `${stemOf(specifier)}.js`))}';`;
    });
    if (redirected !== code) writeFileSync(file, redirected);
  }
  return wanted;
}

/**
 * Copies the runtime's libraries into the package as ES modules. Imported by name, a library can be left external by
 * a bundler, and then be the application's version, whose escaping we have not tested.
 */
export function copyLibraries(): Promise<RolldownOutput> {
  const wanted = redirectImports();
  return build({
    cwd: ROOT,
    input: {
      ...Object.fromEntries([...wanted.keys()].map((specifier) => [stemOf(specifier), WANTED + specifier])),
      ...Object.fromEntries([...COMPILER_LIBRARIES.keys()].map((name) => [name, name])),
    },
    platform: 'browser',
    // The rest of source-map reads files, and its generator asks for Node's `url` where there is no global one.
    resolve: { alias: { 'source-map': 'source-map/lib/source-map-generator.js' } },
    transform: { define: { 'typeof URL': '"function"' } },
    plugins: [
      {
        name: 'wanted',
        resolveId: { filter: { id: /^\0wanted:/ }, handler: (id) => id },
        load: {
          filter: { id: /^\0wanted:/ },
          handler(id) {
            const specifier = id.slice(WANTED.length);
            return `export { ${[...(wanted.get(specifier) ?? [])].join(', ')} } from '${specifier}';`;
          },
        },
      },
    ],
    output: { dir: LIBRARIES, cleanDir: true, minify: true, comments: { legal: false, annotation: true } },
  });
}
