import { existsSync, readdirSync, rmSync } from 'node:fs';
import { inPackage } from './package.js';

/** tsc leaves the output of a deleted source behind, and it would be published. */
export function removeStaleFiles(): void {
  for (const folder of ['compiler', 'runtime']) {
    for (const name of readdirSync(inPackage(`lib/${folder}`), { recursive: true, encoding: 'utf8' })) {
      const source = inPackage(`${folder}/${name.replace(/\.(?:d\.)?(c?)[jt]s$/, '.$1ts')}`);
      if (!existsSync(source)) rmSync(inPackage(`lib/${folder}/${name}`), { recursive: true, force: true });
    }
  }
}
