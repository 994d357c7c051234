import { template } from 'backslashc';
import { expect } from 'vitest';

/** The ways of compiling that must all give the same text. */
export const VARIANTS = { optimized: {}, plain: { optimize: false }, bytes: { output: 'bytes' } };

const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export const textOf = (result) => (typeof result === 'string' ? result : decoder.decode(result));

/** The text of a stream. */
export async function read(stream) {
  const chunks = [];
  for await (const chunk of stream) chunks.push(chunk);
  return textOf(Buffer.concat(chunks));
}

/** The same data with every value a promise, and every array an async iterable that starts afresh when asked. */
export function delayed(value) {
  if (Array.isArray(value)) {
    const elements = value.map(delayed);
    return Promise.resolve({
      async *[Symbol.asyncIterator]() {
        yield* elements;
      },
    });
  }
  if (value === null || typeof value !== 'object' || Object.getPrototypeOf(value) !== Object.prototype)
    return Promise.resolve(value);
  return Promise.resolve(Object.fromEntries(Object.entries(value).map(([name, field]) => [name, delayed(field)])));
}

/** The ways of streaming that must give the text of `VARIANTS`: compile options, and what becomes of the data. */
export const STREAM_VARIANTS = {
  stream: { options: { output: 'stream' }, prepare: (data) => data },
  'delayed stream': { options: { output: 'stream' }, prepare: delayed },
  'plain delayed stream': { options: { output: 'stream', optimize: false }, prepare: delayed },
};

/** What each of `STREAM_VARIANTS` gives, by its name: `{ output }`, or a BackslashError as `{ error }`. */
export async function streamOutcomes(source, data, compileOptions, renderOptions) {
  const pages = new Map();
  const outcomes = {};
  for (const [name, { options, prepare }] of Object.entries(STREAM_VARIANTS)) {
    try {
      if (!pages.has(options.optimize))
        pages.set(options.optimize, template(source, { ...options, ...compileOptions }));
      outcomes[name] = { output: await read(pages.get(options.optimize)(prepare(data), renderOptions)) };
    } catch (error) {
      if (error?.name !== 'BackslashError') throw error;
      outcomes[name] = { error };
    }
  }
  return outcomes;
}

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
