import { basename } from 'pathe';
import type { RawSourceMap } from 'source-map';
import { GENERATED } from '../../output/folder.js';
import { withInlineMap, withMapUrl } from '../../project/source-map.js';
import type { Target } from './target.js';

export interface Module {
  readonly code: string;
  readonly map: RawSourceMap;
}

/** The lines before and after a module's code, if it becomes CommonJS. */
type Around = readonly [before: string, after: string];

/** `require` gives the function itself, with `default` and `write` on it. */
export const AROUND_TEMPLATE: Around = ['', 'module.exports = Object.assign(module.exports.default, module.exports);'];

/** A pack shares its state with the program where `require` can load the `original`. Elsewhere, as in Jest, the copy runs. */
export const aroundPack = (original?: string): Around =>
  original ? [`\ntry { module.exports = require(${JSON.stringify(original)}); } catch {`, '}'] : ['', ''];

async function convert({ code, map }: Module, { format, minify }: Target, [before, after]: Around): Promise<Module> {
  const { transform } = await import('esbuild');
  const converted = await transform(withInlineMap(code, map), {
    format,
    minify,
    platform: 'node',
    // By this extension, a default import of CommonJS is its `module.exports`, as in Node.
    sourcefile: 'module.mjs',
    charset: 'utf8',
    sourcemap: 'external',
    banner: `// ${GENERATED}${format === 'cjs' ? `\n"use strict";${before}` : ''}`,
    footer: format === 'cjs' ? after : '',
    logLevel: 'silent',
  });
  return { code: converted.code, map: JSON.parse(converted.map) };
}

/** The files of an ES module called `name` in the target's format: its code and its map. */
export async function finishModule(
  name: string,
  module: Module,
  target: Target,
  around: Around,
): Promise<Record<string, string>> {
  const { code, map } = target.minify || target.format === 'cjs' ? await convert(module, target, around) : module;
  const file = basename(name);
  return {
    [name]: withMapUrl(code, `${encodeURIComponent(file)}.map`),
    [`${name}.map`]: `${JSON.stringify({ x_comment: GENERATED, ...map, file })}\n`,
  };
}
