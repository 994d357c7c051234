import { writeSync } from 'node:fs';
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { RawSourceMap } from 'source-map';
import { BackslashError } from '../../runtime/error.js';
import { formatDiagnostic, toDiagnostic } from '../diagnostics/diagnostic.js';
import { escapeUrl, readSource, realPath } from '../project/files.js';
import { RUNTIME_SPECIFIER } from '../project/own-package.js';
import { withInlineMap } from '../project/source-map.js';
import { Findings, parseImport, Templates } from './templates.js';
import { TypeScriptPacks } from './typescript.js';

const templates = new Templates({}, process.cwd());
const typeScriptPacks = new TypeScriptPacks();
/** A pack is an ES module, whatever the package.json around it says. */
const packs = new Set<string>();

const urlOf = (path: string): string => pathToFileURL(path).href;

function packSpecifier(file: string): string {
  const url = urlOf(typeScriptPacks.add(realPath(file)));
  packs.add(url);
  return url;
}

async function moduleAt(url: URL): Promise<{ code: string; map?: RawSourceMap } | undefined> {
  const file = fileURLToPath(url);
  if (typeScriptPacks.has(file)) return typeScriptPacks.strip(readSource(file).text, file, escapeUrl);
  const found = parseImport(file, url.search);
  if (!found) return undefined;
  const findings = new Findings();
  const module = await templates.module(found, findings, packSpecifier);
  // Hooks run in a thread whose console may never be flushed.
  for (const warning of findings.warnings) writeSync(2, `${formatDiagnostic(warning)}\n`);
  return module;
}

/** The runtime is always that of the compiler at work, whatever is installed near the template. */
export const resolve: ResolveHook = (specifier, context, next) =>
  next(specifier, RUNTIME_SPECIFIER.test(specifier) ? { ...context, parentURL: import.meta.url } : context);

export const load: LoadHook = async (url, context, next) => {
  try {
    const module = url.startsWith('file:') && (await moduleAt(new URL(url)));
    if (!module) return next(url, packs.has(url) && url.endsWith('.js') ? { ...context, format: 'module' } : context);
    const { code, map } = module;
    const source = map ? withInlineMap(code, { ...map, sources: map.sources.map(urlOf) }) : code;
    return { format: 'module', source, shortCircuit: true };
  } catch (error) {
    // The stack is what Node prints, and the compiler's own frames would tell the user nothing.
    if (error instanceof BackslashError) error.stack = `${error.name}: ${formatDiagnostic(toDiagnostic(error))}`;
    throw error;
  }
};
