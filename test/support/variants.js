import { template } from 'backslashc';
import { expect } from 'vitest';

/** The ways of compiling that must all give the same text. */
export const VARIANTS = { optimized: {}, plain: { optimize: false }, bytes: { output: 'bytes' } };

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const textOf = (result) => (typeof result === 'string' ? result : decoder.decode(result));

/** Compile options that read `files`, by path from the include root, in place of the disk. */
export function inMemory(files, filename = 'main.backslash') {
  const texts = new Map(Object.entries(files).map(([name, text]) => [`/site/${name}`, text]));
  return {
    filename: `/site/${filename}`,
    include: '/site',
    readFile: (path) => texts.get(path),
    listFiles: (folder) =>
      [...texts.keys()].filter((path) => path.startsWith(`${folder}/`)).map((path) => path.slice(folder.length + 1)),
  };
}

/** The BackslashError that `action` throws. */
export function errorOf(action) {
  try {
    action();
  } catch (error) {
    if (error?.name === 'BackslashError') return error;
    throw error;
  }
  throw new Error('no error was thrown');
}

const renderers = (source, data, compileOptions, renderOptions) =>
  Object.values(VARIANTS).map(
    (variant) => () => textOf(template(source, { ...compileOptions, ...variant })(data, renderOptions)),
  );

/** The text that every variant gives. */
export function rendered(...args) {
  const [first, ...others] = renderers(...args).map((render) => render());
  for (const other of others) expect(other).toBe(first);
  return first;
}

/** The error that every variant gives, with the same code and place. */
export function failure(...args) {
  const [first, ...others] = renderers(...args).map(errorOf);
  const summary = ({ code, file, line, column }) => ({ code, file, line, column });
  for (const other of others) expect(summary(other)).toEqual(summary(first));
  return first;
}
