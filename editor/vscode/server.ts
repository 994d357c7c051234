// The extension's own copy of the server, for projects that have none installed.
import module from 'node:module';
import * as resolver from 'import-meta-resolve';
import { host } from '../../compiler/host/node.js';
import { resolvePackage } from '../../compiler/host/node-imports.js';
import { serve } from '../../compiler/lsp/server.js';

/** From Node 22.13, unless the editor's was built without it. */
interface TypeStripper {
  stripTypeScriptTypes(source: string, options: { mode: 'transform' }): string;
}

function stripTypes(source: string): string {
  try {
    return (module as unknown as TypeStripper).stripTypeScriptTypes(source, { mode: 'transform' });
  } catch (error) {
    if (error instanceof SyntaxError) throw error;
    throw new Error("this editor's Node reads no TypeScript, so install backslashc in the project");
  }
}

// The host loads two packages on first use, and there are none beside this file. esbuild, a binary, cannot be bundled.
host.resolvePackage = (specifier, folder) => resolvePackage(specifier, folder, resolver);
host.stripTypes = stripTypes;

serve();
