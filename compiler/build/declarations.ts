import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, resolve } from 'pathe';
import { ENTRIES, inPackage } from './package.js';

/** In an import or export, or in a type that tsc has spelt out. */
const RELATIVE_SPECIFIER = /(?:from |import[ (])['"](\.[^'"]+)['"]/g;

const declarationOf = (file: string): string => file.replace(/\.js$/, '.d.ts');

/** Removes the declarations that no entry point reaches. Some of them name libraries that users do not install. */
export function removeInnerDeclarations(): void {
  const reached = new Set(ENTRIES.map(({ source }) => declarationOf(source)));
  for (const file of reached) {
    for (const [, specifier] of readFileSync(file, 'utf8').matchAll(RELATIVE_SPECIFIER)) {
      reached.add(declarationOf(resolve(dirname(file), specifier)));
    }
  }
  for (const name of readdirSync(inPackage('lib'), { recursive: true, encoding: 'utf8' })) {
    const file = inPackage(`lib/${name}`);
    if (file.endsWith('.d.ts') && !reached.has(file)) rmSync(file);
  }
}
