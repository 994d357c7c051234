import { dirname, join } from 'pathe';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Edition, Span } from '../diagnostics/source.js';
import { EDITIONS } from '../options.js';

/** A folder that includes are relative to, and may not leave. */
export interface Root {
  /** Absolute. */
  readonly path: string;
  /** How compile errors name it. */
  readonly shown: string;
  /** What compiled modules put before the names of its files: a package's name. */
  readonly prefix: string;
  /** That of its files which choose none. */
  readonly edition: Edition;
  readonly isPackage?: boolean;
}

export interface Location {
  readonly root: Root;
  /** Absolute, and under the root. */
  readonly path: string;
}

const IN_PACKAGE = /^((?:@[\w~-][\w.~-]*\/)?[\w~-][\w.~-]*)\/(.*)$/s;

/** `@acme/ui/_button` as the package and the path in it. */
export function splitPackagePath(path: string): { name: string; rest: string } | undefined {
  const [, name, rest] = IN_PACKAGE.exec(path) ?? [];
  return name ? { name, rest } : undefined;
}

function editionOf(manifest: string, name: string, span: Span): Edition {
  let edition: unknown;
  try {
    edition = JSON.parse(manifest)?.backslash?.edition ?? 'classic';
  } catch (error) {
    throw errorAt('cannot-read', span, `the package.json of ${name} is no JSON: ${(error as Error).message}`);
  }
  if (EDITIONS.includes(edition as Edition)) return edition as Edition;
  const hint = `It must be ${EDITIONS.join(' or ')}. The package may need a newer backslashc.`;
  throw errorAt('bad-option', span, `the package ${name} asks for the edition ${JSON.stringify(edition)}`, hint);
}

/** The installed package that Node would find from `folder`. Its `exports` do not count: they list modules. */
export function findPackage(
  name: string,
  folder: string,
  span: Span,
  disk: { read(path: string, span: Span): string | undefined; realPath(path: string): string },
): Root | undefined {
  for (let above = folder; ; above = dirname(above)) {
    const installed = join(above, 'node_modules', name);
    const manifest = disk.read(join(installed, 'package.json'), span);
    if (manifest !== undefined) {
      // Its own dependencies lie beside its real folder, where a package manager links them.
      const path = disk.realPath(installed);
      return { path, shown: path, prefix: name, edition: editionOf(manifest, name, span), isPackage: true };
    }
    if (dirname(above) === above) return undefined;
  }
}
