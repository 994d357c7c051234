import { isAbsolute, relative } from 'pathe';

const IMPLIED_ENDINGS = ['.js', '.ts', '.mjs', '.mts', '/index.js', '/index.ts'];

export const RUNTIME_SPECIFIER = /^backslashc\/runtime(?:\/|$)/;

/** Whether a specifier names a file. Any other names a package. */
export const isPath = (specifier: string): boolean => /^\.\.?([/\\]|$)/.test(specifier) || isAbsolute(specifier);

export const relativeSpecifier = (folder: string, file: string): string =>
  relative(folder, file).replace(/^(?!\.\.\/)/, './');

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);

/** The files that a path may mean, in order: TypeScript is imported by the name of its output, or without an ending. */
export function candidatesOf(path: string): string[] {
  if (/\.m?js$/.test(path)) return [path, path.replace(/js$/, 'ts')];
  return isTypeScript(path) || /\.(cjs|json)$/.test(path)
    ? [path]
    : [path, ...IMPLIED_ENDINGS.map((end) => path + end)];
}
