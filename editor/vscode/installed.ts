import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

interface Manifest {
  readonly bin: { readonly backslashc: string };
  readonly dependencies?: Readonly<Record<string, string>>;
}

/** The command of the backslashc that Node finds from `folder`, if that version has a language server. */
export function installedCommand(folder: string): string | undefined {
  const home = join(folder, 'node_modules/backslashc');
  const manifest = join(home, 'package.json');
  if (!existsSync(manifest)) return dirname(folder) === folder ? undefined : installedCommand(dirname(folder));
  const { bin, dependencies }: Manifest = JSON.parse(readFileSync(manifest, 'utf8'));
  const command = dependencies?.['vscode-languageserver'] && join(home, bin.backslashc);
  return command && existsSync(command) ? command : undefined;
}
