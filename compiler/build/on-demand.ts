import { writeFileSync } from 'node:fs';
import { dirname } from 'pathe';
import { relativeSpecifier } from '../host/pack-paths.js';
import { YAML } from './libraries.js';
import { inPackage, RUNTIME_FILES } from './package.js';

export const ON_DEMAND = inPackage('lib/compiler/host/on-demand.js');

/** The module that `compiler/host/on-demand.d.ts` declares. `lazy` gives what to require in place of some files. */
export function onDemandModule(lazy: ReadonlyMap<string, string> = new Map()): string {
  const head = lazy.size > 0 ? ["import { createRequire } from 'node:module';"] : [];

  function getter(file: string): string {
    const part = `part${head.length}`;
    const required = lazy.get(file);
    head.push(required ? `let ${part};` : `import * as ${part} from '${relativeSpecifier(dirname(ON_DEMAND), file)}';`);
    return required ? `() => (${part} ??= createRequire(import.meta.url)('${required}'))` : `() => ${part}`;
  }

  const rows = [...RUNTIME_FILES].map(([name, file]) => `  '${name}': ${getter(file)},`);
  const yaml = `export const yaml = ${getter(YAML)};`;
  return [...head, 'export const RUNTIME = {', ...rows, '};', yaml, ''].join('\n');
}

export const writeOnDemand = (): void => writeFileSync(ON_DEMAND, onDemandModule());
