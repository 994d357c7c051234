#!/usr/bin/env node
// Starts the command from lib/command/. Parsing the compiler takes longer than compiling a template, so each file
// comes with the engine's bytecode for it, if the package was built by this version of Node.
import fs = require('node:fs');
import path = require('node:path');
import vm = require('node:vm');

const scripts = new Map<string, vm.Script>();
const modules = new Map<string, { exports: unknown }>();

const cacheOf = (file: string): string => `${file}.${process.version}-${process.arch}.cache`;

/** A script that comes from bytecode cannot `import()` by itself. */
const importFromHere = (specifier: string, options?: ImportCallOptions): unknown => import(specifier, options);

function load(specifier: string): unknown {
  if (!specifier.startsWith('./')) return require(specifier);
  const file = path.join(__dirname, specifier);
  const known = modules.get(file);
  if (known) return known.exports;
  const loaded = { exports: {} };
  modules.set(file, loaded);
  const code = `(function (module, exports, require, IMPORT, __filename, __dirname) {${fs.readFileSync(file, 'utf8')}\n})`;
  const cachedData = fs.existsSync(cacheOf(file)) ? fs.readFileSync(cacheOf(file)) : undefined;
  const script = new vm.Script(code, { filename: file, cachedData });
  scripts.set(file, script);
  script.runInThisContext()(loaded, loaded.exports, load, importFromHere, file, __dirname);
  return loaded.exports;
}

/** The build calls this after a run, when the engine has compiled what such a run needs. */
function saveBytecode(): void {
  for (const [file, script] of scripts) fs.writeFileSync(cacheOf(file), script.createCachedData());
}

load('./main.cjs');

export = { saveBytecode };
