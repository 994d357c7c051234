// These hooks never wait, so they serve both `module.register` and `module.registerHooks`.
import { existsSync, writeSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { normalize } from 'pathe';
import { host } from '#host';
import { BackslashError } from '../../runtime/error.js';
import { formatDiagnostic, toDiagnostic } from '../diagnostics/diagnostic.js';
import { readSource, realPath } from '../disk/files.js';
import { candidatesOf, isPath, isTypeScript, RUNTIME_SPECIFIER } from '../host/pack-paths.js';
import { withInlineMap } from '../project/source-map.js';
import { Findings } from './findings.js';
import { parseImport, type TemplateImport, Templates } from './templates.js';

const templates = new Templates({}, process.cwd(), 'run');

/** The URLs of packs, and of the TypeScript that they import. Each is an ES module, whatever its package.json says. */
const packs = new Set<string>();

/** `node --watch` follows only imports, so under it a module imports each file that it was made from, as nothing. */
const IS_WATCHING = Boolean(process.env.WATCH_REPORT_DEPENDENCIES);
const WATCHED = '?backslash-watched';

const urlOf = (path: string): string => pathToFileURL(path).href;

const watchedUrls = ({ dependencies }: Findings): string[] =>
  IS_WATCHING ? [...dependencies.paths.keys()].map((path) => urlOf(path) + WATCHED) : [];

const watchedImports = (findings: Findings): string =>
  watchedUrls(findings)
    .map((url) => `import ${JSON.stringify(url)};\n`)
    .join('');

function packSpecifier(file: string): string {
  const url = urlOf(realPath(file));
  packs.add(url);
  return url;
}

function printWarnings({ warnings }: Findings): void {
  // Hooks may run in a thread whose console is never flushed.
  for (const warning of warnings) writeSync(2, `${formatDiagnostic(warning)}\n`);
}

/** The stack is what Node prints, and the compiler's own frames would tell the user nothing. */
function forUser(error: unknown): unknown {
  if (error instanceof BackslashError) error.stack = `${error.name}: ${formatDiagnostic(toDiagnostic(error))}`;
  return error;
}

/** Reading data may have to wait, so the module of a `?render` import calls this. */
export async function render(file: string): Promise<string> {
  const findings = new Findings();
  try {
    return await templates.render(file, findings);
  } catch (error) {
    throw forUser(error);
  } finally {
    printWarnings(findings);
    for (const url of watchedUrls(findings)) await import(url);
  }
}

/** It fails only once its imports are watched, so that mending an include starts the program again. */
const failingModule = (error: BackslashError, findings: Findings): string =>
  `${watchedImports(findings)}export default undefined;
export const write = undefined;
throw Object.assign(new Error(), ${JSON.stringify({ ...error, message: error.message, stack: error.stack })});`;

function sourceOf({ file, form }: TemplateImport): string {
  if (form === 'render') {
    const self = JSON.stringify(new URL('./node-hooks.js', import.meta.url));
    return `import { render } from ${self};\nexport default await render(${JSON.stringify(file)});\n`;
  }
  const findings = new Findings();
  try {
    const { code, map } = templates.module(file, form, findings, packSpecifier);
    printWarnings(findings);
    return withInlineMap(code + watchedImports(findings), { ...map, sources: map.sources.map(urlOf) });
  } catch (error) {
    forUser(error);
    if (IS_WATCHING && error instanceof BackslashError) return failingModule(error, findings);
    throw error;
  }
}

/** TypeScript lets a relative import end in `.js` or in nothing. */
function importedByTypeScript(specifier: string, parentURL: string): string | undefined {
  const candidates = candidatesOf(fileURLToPath(new URL(specifier.replace(/[%?#]/g, encodeURIComponent), parentURL)));
  const file = candidates.find((path) => /\.\w+$/.test(path) && existsSync(path));
  return file && isTypeScript(file) ? packSpecifier(file) : file && urlOf(file);
}

export const resolve: ResolveHook = (specifier, context, next) => {
  if (specifier.endsWith(WATCHED)) return { url: specifier, shortCircuit: true };
  // The runtime is always that of the compiler at work, whatever is installed near the template.
  if (RUNTIME_SPECIFIER.test(specifier)) return next(specifier, { ...context, parentURL: import.meta.url });
  const { parentURL = '' } = context;
  const isFromTypeScript = packs.has(parentURL) && isTypeScript(parentURL) && isPath(specifier);
  return next((isFromTypeScript && importedByTypeScript(specifier, parentURL)) || specifier, context);
};

export const load: LoadHook = (url, context, next) => {
  const asModule = (source: string) => ({ format: 'module', source, shortCircuit: true }) as const;
  if (url.endsWith(WATCHED)) return asModule('');
  if (!url.startsWith('file:')) return next(url, context);
  const file = normalize(fileURLToPath(url));
  if (packs.has(url)) {
    const { text } = readSource(file);
    return asModule(isTypeScript(file) ? host.stripTypes(text, file, { withMap: true }) : text);
  }
  const found = parseImport(file, new URL(url).search);
  return found ? asModule(sourceOf(found)) : next(url, context);
};
