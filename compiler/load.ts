import { isAbsolute } from 'pathe';
import { host } from '#host';
import { BackslashError } from '../runtime/error.js';
import type { Compilation } from './compilation.js';
import { errorAt, explain } from './diagnostics/diagnostic.js';
import type { Source } from './diagnostics/source.js';
import type { Emitted, Import } from './emit/module.js';
import { printScript } from './emit/print.js';
import { startOf } from './files/files.js';
import type { Exports } from './host/host.js';

type Callable = (...args: unknown[]) => unknown;

/** A stream fails after its function has returned, so it is told how to explain its errors. */
function explaining(module: Exports, sources: readonly Source[]): Exports {
  const renderStream: Callable = (main, data, options) =>
    (module.renderStream as Callable)(main, data, options, (error: BackslashError) => explain(error, sources, data));
  return { ...module, renderStream };
}

function moduleOf({ from }: Import, { files }: Compilation): Exports {
  if ('module' in from) {
    return from.module === 'stream' ? explaining(host.runtime('stream'), files.sources) : host.runtime(from.module);
  }
  const { specifier } = from;
  try {
    return host.loadPack(
      isAbsolute(specifier) ? specifier : (host.resolvePackage(specifier, files.folderOf(files.main)) ?? specifier),
    );
  } catch (cause) {
    const reason = `the pack ${specifier} failed to load: ${(cause as Error | undefined)?.message}`;
    throw Object.assign(errorAt('bad-pack', startOf(files.main), reason, 'Check that the module runs by itself.'), {
      cause,
    });
  }
}

function functionOf(script: string, { files }: Compilation): Callable {
  try {
    return new Function('$modules', script) as Callable;
  } catch (cause) {
    if (!(cause instanceof EvalError)) throw cause;
    const reason = 'this host does not let a program make code while it runs, so it needs compiled modules';
    throw Object.assign(errorAt('needs-compiled-module', startOf(files.main), reason), { cause });
  }
}

/** Runs an emitted module without a file. With the sources at hand, its errors also get a frame and a hint. */
export function instantiate(emitted: Emitted, compilation: Compilation): Callable & { write?: Callable } {
  const modules = emitted.imports.map((imported) => moduleOf(imported, compilation));
  const { sources } = compilation.files;
  const [main, write] = (functionOf(printScript(emitted), compilation)(modules) as Callable[]).map(
    // `write` takes its sink before the data.
    (run, dataIndex): Callable =>
      (...args) => {
        try {
          return run(...args);
        } catch (error) {
          throw error instanceof BackslashError ? explain(error, sources, args[dataIndex]) : error;
        }
      },
  );
  return emitted.write ? Object.assign(main, { write }) : main;
}
