import { resolve } from 'pathe';
import type { RawSourceMap } from 'source-map';
import type { CompileResult } from '../options.js';

/** A result's map, with its sources named as `nameOf` their absolute paths says. */
export const mapOf = ({ map, sources }: CompileResult, nameOf: (path: string) => string): RawSourceMap => ({
  ...map,
  sources: sources.map(({ path }) => nameOf(resolve(path))),
  sourcesContent: sources.map(({ text }) => text),
});

export const withMapUrl = (code: string, url: string): string => `${code.trimEnd()}\n//# sourceMappingURL=${url}\n`;

export const withInlineMap = (code: string, map: RawSourceMap): string =>
  withMapUrl(code, `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`);
