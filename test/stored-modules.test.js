import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'acorn';
import { describe, expect, test } from 'vitest';
import { RUNTIME_ENTRIES } from '../lib/compiler/project/own-package.js';
import { MODULES, outcomeOf, streamOutcomeOf } from './support/stored-modules.js';
import { delayed } from './support/variants.js';

const sets = readdirSync(MODULES).filter((name) => name !== 'sources');

describe.each(sets)('modules compiled by %s', (set) => {
  const { data, options, renders } = JSON.parse(readFileSync(join(MODULES, set, 'renders.json'), 'utf8'));

  test.each(renders)('$name with $change', async ({ name, change, ...expected }) => {
    const string = await import(join(MODULES, set, `${name}.string.js`));
    const bytes = await import(join(MODULES, set, `${name}.bytes.js`));
    const streamed = (...args) => {
      const chunks = [];
      bytes.write((chunk) => chunks.push(chunk), ...args);
      return Buffer.concat(chunks);
    };
    for (const render of [string.default, bytes.default, streamed]) {
      expect(outcomeOf(render, { ...data, ...change }, options)).toEqual(expected);
    }
  });

  const streams = renders.filter(({ name }) => existsSync(join(MODULES, set, `${name}.stream.js`)));
  test.each(streams)('$name with $change, as a stream', async ({ name, change, ...expected }) => {
    const { default: render } = await import(join(MODULES, set, `${name}.stream.js`));
    const given = { ...data, ...change };
    expect(await streamOutcomeOf(render, given, options)).toEqual(expected);
    expect(await streamOutcomeOf(render, delayed(given), options)).toEqual(expected);
  });
});

test('each export of the runtime is imported by a stored module', async () => {
  const imported = new Set(['backslashc/runtime BackslashError']);
  for (const file of readdirSync(MODULES, { recursive: true }).filter((name) => name.endsWith('.js'))) {
    const { body } = parse(readFileSync(join(MODULES, file), 'utf8'), { ecmaVersion: 'latest', sourceType: 'module' });
    for (const { source, specifiers } of body.filter((node) => node.source?.value.startsWith('backslashc'))) {
      for (const specifier of specifiers) imported.add(`${source.value} ${specifier.imported.name}`);
    }
  }
  const exported = new Set();
  for (const specifier of RUNTIME_ENTRIES) {
    for (const name of Object.keys(await import(specifier))) exported.add(`${specifier} ${name}`);
  }
  expect([...exported].sort()).toEqual([...imported].sort());
});
