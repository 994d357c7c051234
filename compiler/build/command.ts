import { spawnSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { transform } from 'esbuild';
import { join, normalize } from 'pathe';
import { build, type Plugin, type RolldownOutput } from 'rolldown';
import { Visitor } from 'rolldown/utils';
import { isPath } from '../host/pack-paths.js';
import { COMPILER_LIBRARIES } from './libraries.js';
import { ON_DEMAND, PLAIN_REQUIRE, requiringOnDemand } from './on-demand.js';
import { inPackage, isExternal, ROOT, RUNTIME_FILES, reachedFrom } from './package.js';
import { LINE_LENGTH } from './shorten.js';

const FOLDER = inPackage('lib/command');
const LAUNCHER = join(FOLDER, 'backslashc.cjs');

/** Each is an entry, so that it loads only for a template that needs it. */
const PARTS = new Map(
  [...RUNTIME_FILES, ...COMPILER_LIBRARIES].map(([name, file]) => [file, `part-${name || 'core'}`]),
);

const SAMPLES = {
  '_row.backslash': '\\def row label {<li title="\\label">\\label</li>}',
  'classic.html.backslash':
    '\\include "_row"<h1>\\title</h1>\\for items {\\if \\price {\\row \\upcase \\name} \\else {\\+ 1 \\n}}',
  'modern.html.backslash': `\\use modern
    \\set total items | size
    <a href="/?q=\\shop.name">\\total</a><script>let a = \\shop</script>
    \\for item in items {\\if item.price > 1 {<p class="\\item.kind">\\item.price | format</p>} \\else {none}}`,
};

/** Fits the code to the launcher, which gives it `require` and `IMPORT`. */
const forLauncher: Plugin = {
  name: 'launcher',
  load: {
    filter: { id: /on-demand\.js$/ },
    handler: (id) =>
      normalize(id) === ON_DEMAND ? requiringOnDemand((file) => `./${PARTS.get(file)}.cjs`) : undefined,
  },
  transform: {
    filter: { code: /\bimport\(/ },
    handler(code) {
      let changed = code;
      new Visitor({
        ImportExpression({ source, start }) {
          if (source.type === 'Literal' && isPath(String(source.value))) return;
          changed = `${changed.slice(0, start)}IMPORT${changed.slice(start + 'import'.length)}`;
        },
      }).visit(this.parse(code));
      return changed;
    },
  },
  async renderChunk(code) {
    const plain = code
      .replace(/^#!.*/, '')
      .replaceAll(`${PLAIN_REQUIRE}(`, 'require(')
      // To find the package by its name, Node would first load its resolver of ES modules.
      .replaceAll('"backslashc/package.json"', '"../../package.json"');
    // In ASCII, a file needs no decoding and half the memory.
    return (await transform(plain, { minifyWhitespace: true, lineLimit: LINE_LENGTH })).code;
  },
};

/** Commander loads `child_process`, and with it Node's sockets, for a kind of subcommand that we do not have. */
const withoutSubprocesses: Plugin = {
  name: 'without-subprocesses',
  transform: {
    filter: { id: /commander[/\\]lib[/\\]command\.js$/ },
    handler: (code) => code.replace("require('node:child_process')", 'undefined'),
  },
};

/** Runs the command once, for the launcher to save the bytecode of a usual run. */
function warmUp(): void {
  const cwd = mkdtempSync(join(tmpdir(), 'backslashc-'));
  try {
    for (const [name, text] of Object.entries(SAMPLES)) writeFileSync(join(cwd, name), text);
    const script = "process.on('exit', require(process.argv[1]).saveBytecode)";
    spawnSync(process.execPath, ['-e', script, LAUNCHER, '.', '-o', 'out'], { cwd, stdio: 'ignore' });
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** The command is a program of its own in CommonJS, which Node starts sooner than ES modules. */
export async function buildCommand(): Promise<RolldownOutput> {
  // Left alone, what a usual run needs would be split into dozens of files, by which other parts share it.
  const usual = reachedFrom(['', 'math'].map((name) => RUNTIME_FILES.get(name) as string));
  const output = await build({
    cwd: ROOT,
    input: {
      main: inPackage('lib/compiler/cli/main.js'),
      ...Object.fromEntries([...PARTS].map(([file, name]) => [name, file])),
    },
    platform: 'node',
    external: isExternal,
    checks: { ineffectiveDynamicImport: false },
    plugins: [forLauncher, withoutSubprocesses],
    output: {
      dir: FOLDER,
      cleanDir: true,
      format: 'cjs',
      strict: true,
      exports: 'named',
      entryFileNames: '[name].cjs',
      chunkFileNames: '_[name].cjs',
      comments: false,
      codeSplitting: { groups: [{ name: 'usual', test: (id) => usual.has(normalize(id)) }] },
    },
  });
  copyFileSync(inPackage('lib/compiler/build/launcher.cjs'), LAUNCHER);
  // npm sets this bit only when it first links the command.
  chmodSync(LAUNCHER, 0o755);
  warmUp();
  return output;
}
