import { resolve } from 'pathe';
import { host } from '#host';
import { isReserved, matchesWhole, NAME } from '../commands/names.js';
import type { Command } from '../commands/signature.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { Files } from '../files/files.js';
import { isPath, isTypeScript } from '../host/pack-paths.js';
import type { CompileOptions } from '../options.js';
import { isData } from './data.js';
import { Modules } from './modules.js';
import { parametersOf, type Signature } from './parameters.js';

function notFound(specifier: string, span: Span): Error {
  if (isPath(specifier)) {
    const hint = 'The path of a pack is relative to the template that uses it.';
    return errorAt('unknown-pack', span, `there is no file "${specifier}"`, hint);
  }
  const hint = /\.m?[jt]s$/.test(specifier) ? `For a file, start the path with ./: \\use "./${specifier}"` : undefined;
  return errorAt('unknown-pack', span, `"${specifier}" is no built-in pack or installed package`, hint);
}

/** A package keeps its name only where that gives the compiled module the same file, and one that Node can run. */
function importedAs(specifier: string, path: string, files: Files): string {
  if (isPath(specifier) || isTypeScript(path)) return path;
  const found = host.resolvePackage(specifier, files.folderOf(files.main));
  return found && resolve(found) === path ? specifier : path;
}

/** The commands of a user's pack, learnt from its source: one for each function that it exports by name. */
export function readPack(specifier: string, span: Span, files: Files): Command[] {
  const modules = new Modules(files, span);
  const pack = modules.find(specifier, files.folderOf(span.source));
  if (!pack) throw notFound(specifier, span);

  const from = importedAs(specifier, pack.path, files);
  const commands: (Command & Signature)[] = [];
  for (const name of modules.exportedNames(pack)) {
    if (name === 'default') continue;
    const origin = modules.exported(pack, name);
    if (origin && isData(modules, origin)) continue;
    const refuse = (reason: string): never =>
      modules.fail(pack.path, `exports ${name}, which cannot be a command: ${reason}`);
    if (isReserved(name)) refuse('that is a reserved word');
    if (!matchesWhole(NAME, name)) refuse('a name holds only letters, digits and _');
    commands.push({
      names: [name],
      ...parametersOf(origin?.binding, refuse),
      run: { specifier: from, name },
      effect: 'state',
      trust: 'keeps',
      summary: `From ${specifier}.`,
    });
  }
  if (commands.length === 0 && pack.exports.has('default')) {
    modules.fail(pack.path, 'has a default export, but commands are the functions exported by name');
  }
  return commands;
}

/** Only a stream can wait. Other templates may use the rest of a pack that has async functions. */
export function checkAsyncCall(command: Command & Partial<Signature>, span: Span, { output }: CompileOptions): void {
  if (!command.isAsync || output === 'stream') return;
  const hint = "Compile with output: 'stream' or import with ?stream; or await the value first and pass it as data.";
  throw errorAt('bad-pack', span, `\\${command.names[0]} is async, and only a stream can wait for it`, hint);
}
