import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, normalize } from 'pathe';
import type { RolldownOutput } from 'rolldown';
import { inPackage } from './package.js';

function noticeOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  return `# ${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), 'utf8').trim() : ''}\n`;
}

/** The notices of the libraries that these files, by their absolute paths, belong to. */
export function noticesFor(files: readonly string[]): string {
  const folders = files.flatMap((file) => /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(normalize(file))?.[0] ?? []);
  return [...new Set(folders)].map(noticeOf).sort().join('\n');
}

/** Writes the notices that must go with the libraries copied into `outputs`. */
export function writeLicences(outputs: readonly RolldownOutput[]): void {
  const files = outputs.flatMap(({ output }) =>
    output.flatMap((file) => (file.type === 'chunk' ? file.moduleIds : [])),
  );
  writeFileSync(inPackage('lib/LICENSES.md'), noticesFor(files));
}
