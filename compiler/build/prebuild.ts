import { readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, normalize, resolve } from 'pathe';
import { build, type Plugin, type RolldownOutput } from 'rolldown';
import { relativeSpecifier } from '../host/pack-paths.js';
import { COMPILER_LIBRARIES, LIBRARIES } from './libraries.js';
import { lazyOnDemand, ON_DEMAND, PLAIN_REQUIRE } from './on-demand.js';
import { ENTRIES, inPackage, isExternal, ROOT, RUNTIME_FILES, reachedFrom } from './package.js';
import { shorten } from './shorten.js';

const PREBUILT = inPackage('lib/prebuilt');

interface Part {
  readonly name: string;
  readonly file: string;
}

const TWIN = '?twin';

const twinName = (part: string): string => `lazy-${part}`;

/**
 * The compiler is synchronous, so it loads the runtime's parts that have libraries with `require`, which fails while
 * an `import()` of the same file is pending. It therefore gets twins of those parts, which nobody else can import.
 * A render's state is in the `shared` files, of which there is one copy.
 */
function twins(lazy: readonly Part[], shared: ReadonlySet<string>): Plugin {
  const required = new Map(lazy.map(({ name, file }) => [file, `./${twinName(name)}.js`]));
  for (const file of COMPILER_LIBRARIES.values()) required.set(file, relativeSpecifier(PREBUILT, file));
  return {
    name: 'twins',
    resolveId: {
      filter: { id: /^\.|\?twin$/ },
      handler(specifier, importer) {
        if (isAbsolute(specifier)) return specifier;
        if (!importer?.endsWith(TWIN)) return undefined;
        const file = resolve(dirname(importer), specifier);
        return shared.has(file) ? this.resolve(file) : { id: file + TWIN, moduleSideEffects: false };
      },
    },
    renderChunk: (code) => ({ code: code.replaceAll(`${PLAIN_REQUIRE}(`, 'require('), map: null }),
    load: {
      filter: { id: /\?twin$|on-demand\.js$/ },
      handler: (id) =>
        normalize(id) === ON_DEMAND ? lazyOnDemand(required) : readFileSync(id.replace(TWIN, ''), 'utf8'),
    },
  };
}

/**
 * Joins the package into a few files for Node, which takes longer to find and link a module than to read it.
 * Bundlers get the small files, which they can leave out one by one.
 * Rolldown keeps `const`, on which the engine relies to build the writers' buffers into their code.
 */
export function prebuild(): Promise<RolldownOutput> {
  const parts = [...RUNTIME_FILES].map(([name, file]) => ({ name, file, reached: [...reachedFrom([file])] }));
  const lazy = parts.filter(({ reached }) => reached.some((file) => file.startsWith(`${LIBRARIES}/`)));
  const light = parts.filter((part) => !lazy.includes(part));
  const shared = new Set(light.flatMap(({ reached }) => reached));
  // The main part takes what it needs first, and each other part is then one more file.
  const groups = light.map(({ name, reached }) => ({
    name: name || 'runtime',
    test: (id: string) => reached.includes(normalize(id)),
  }));
  return build({
    cwd: ROOT,
    input: {
      ...Object.fromEntries(ENTRIES.map(({ source, prebuilt }) => [basename(prebuilt, '.js'), source])),
      ...Object.fromEntries(lazy.map(({ name, file }) => [twinName(name), file + TWIN])),
      'node-hooks': inPackage('lib/compiler/plugins/node-hooks.js'),
    },
    platform: 'node',
    external: isExternal,
    checks: { ineffectiveDynamicImport: false },
    preserveEntrySignatures: 'strict',
    plugins: [twins(lazy, shared), shorten('runtime')],
    optimization: { inlineConst: false },
    output: {
      dir: PREBUILT,
      cleanDir: true,
      chunkFileNames: '_[name].js',
      comments: false,
      minify: false,
      sourcemap: true,
      sourcemapExcludeSources: true,
      codeSplitting: { groups },
    },
  });
}
