import fs from 'node:fs';
import { join } from 'node:path';
import { compile, safe } from 'backslashc';
import { ObjectId } from 'bson';
import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { Temporal } from 'temporal-polyfill';
import { expect } from 'vitest';
import { PACKAGE, Project } from '../support/project.js';

const IMPORTS = `import { safe } from 'backslashc/runtime'; import { Decimal } from 'decimal.js'; \
import { ObjectId } from 'bson'; import dayjs from 'dayjs'; import { Temporal } from 'temporal-polyfill';`;
const LIBRARIES = ['decimal.js', 'bson', 'dayjs', 'temporal-polyfill'];

const CLASSES = `class Product { #cost = 1; get price() { return this.#cost; } } \
class Amount { toFixed() { return '2'; } toString() { return '1.5'; } } \
class Id { n = 1; toString() { return 'id'; } } class Page { total = 1; *[Symbol.iterator]() { yield 1; } }`;
const HELPERS = `declare function later<T>(value: T): Promise<T>; \
declare function cursor<T>(items: T[]): AsyncGenerator<T>;`;

const NAMES = {
  safe,
  Decimal,
  ObjectId,
  dayjs,
  Temporal,
  later: async (value) => value,
  async *cursor(items) {
    yield* items;
  },
};

/** The value of a case's data. */
export const evaluate = (data) =>
  new Function(...Object.keys(NAMES), `${CLASSES} return ${data || 'undefined'};`)(...Object.values(NAMES));

/** The lines of main.ts, from 0, in which `tsc --strict` finds a fault. A fault in another file fails the test. */
export function faultyLines(project, lines, compilerOptions) {
  const options = { strict: true, noEmit: true, module: 'nodenext', lib: ['es2023'], types: [], ...compilerOptions };
  project.write({
    'package.json': '{"type": "module"}',
    'tsconfig.json': JSON.stringify({ compilerOptions: options, files: ['src/main.ts'] }),
    'src/main.ts': lines.join('\n'),
  });
  const { stdout, stderr } = project.run(join(PACKAGE, 'node_modules/.bin/tsc'), ['--pretty', 'false']);
  const faults = stdout.split('\n').filter((line) => /^\S/.test(line));
  const [ours, others] = [true, false].map((isOurs) =>
    faults.filter((line) => line.startsWith('src/main.ts(') === isOurs),
  );
  // The libraries that supply sample values need newer declarations than ours may.
  expect([stderr, ...others.filter((line) => !/node_modules\/(bson|temporal-)/.test(line))].join('')).toBe('');
  return [...new Set(ours.map((line) => Number(/\d+/.exec(line)) - 1))];
}

/** Of the `calls`, each `[template, options, arguments]`, those that `tsc` refuses. */
export function refused(calls, compilerOptions) {
  const project = new Project().install();
  for (const name of LIBRARIES) {
    fs.symlinkSync(join(PACKAGE, 'node_modules', name), project.path(`node_modules/${name}`), 'junction');
  }
  const modules = new Map();
  const lines = calls.map(([source, options, args], index) => {
    const { types } = compile(source, options);
    if (!modules.has(types)) {
      modules.set(types, modules.size);
      project.write({ [`src/t${modules.get(types)}.d.ts`]: types });
    }
    return `import page${index} from './t${modules.get(types)}.js'; page${index}(${args});`;
  });
  return faultyLines(project, [IMPORTS + CLASSES + HELPERS, ...lines], compilerOptions).map((line) => calls[line - 1]);
}
