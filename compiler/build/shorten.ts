import { transform } from 'esbuild';
import type { Plugin } from 'rolldown';
import { minify } from 'rolldown/utils';

/** Node prints the whole line of an uncaught error. */
export const LINE_LENGTH = 100;

/**
 * The engine reads all of a file before the first render, in a time that follows its length. These leave out spaces
 * and local names in the chunk called `name`. Its statements and the names that stack traces show stay as they are.
 */
export const shorten = (name: string): Plugin[] => [
  {
    name: 'short-locals',
    async renderChunk(code, chunk) {
      if (chunk.name !== name) return null;
      const options = { compress: false, mangle: { toplevel: false, keepNames: true }, sourcemap: true };
      const { code: short, map } = await minify(chunk.fileName, code, options);
      return { code: short, map };
    },
  },
  {
    name: 'short-lines',
    renderChunk: (code, chunk) =>
      chunk.name === name ? transform(code, { minifyWhitespace: true, lineLimit: LINE_LENGTH, sourcemap: true }) : null,
  },
];
