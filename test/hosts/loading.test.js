import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse, tokenizer } from 'acorn';
import { expect, test } from 'vitest';
import { RUNTIME_ENTRIES } from '../../lib/compiler/project/own-package.js';
import { PACKAGE, Project } from '../support/project.js';

test('template() works while imports of the runtime are pending', () => {
  const script = `import { template } from 'backslashc';
    const pending = ${JSON.stringify(RUNTIME_ENTRIES)}.map((entry) => import(entry));
    const sources = ['\\\\markdown \\\\x', '\\\\escapeFull \\\\x', '\\\\^ \\\\x 2', '\\\\x | stripTags'];
    for (const source of sources) {
      await new Promise(setImmediate);
      process.stdout.write(template(source)({ x: source.includes('^') ? 3 : 'é' }));
    }
    await Promise.all(pending);`;
  expect(new Project().install().node(script)).toBe('<p>é</p>&eacute;9é');
});

test('the compiler and every part of the runtime share one render and one class of error', async () => {
  const { BackslashError, template } = await import('backslashc');
  expect((await import('backslashc/runtime')).BackslashError).toBe(BackslashError);
  const page = template('\\markdown \\text', { untrusted: true });
  expect(() => page({ text: '*a* '.repeat(1000) }, { limits: { steps: 100 } })).toThrow(BackslashError);
});

function importsOf(file) {
  const { body } = parse(readFileSync(join(PACKAGE, 'lib', file), 'utf8'), {
    ecmaVersion: 'latest',
    sourceType: 'module',
  });
  return body.flatMap(({ source }) => source?.value ?? []);
}

test('the main part of the runtime is two files for Node', () => {
  expect([importsOf('prebuilt/runtime.js'), importsOf('prebuilt/_runtime.js')]).toEqual([['./_runtime.js'], []]);
});

test('reading the main part of the runtime looks up no Unicode property', () => {
  const code = readFileSync(join(PACKAGE, 'lib/prebuilt/_runtime.js'), 'utf8');
  const tokens = [...tokenizer(code, { ecmaVersion: 'latest', sourceType: 'module' })];
  const patterns = tokens.flatMap(({ value }) => value?.pattern ?? []);
  expect(patterns).not.toEqual([]);
  expect(patterns.filter((pattern) => /\\p\{/i.test(pattern))).toEqual([]);
});

test('no part of the runtime imports a package by name', () => {
  const files = RUNTIME_ENTRIES.map((entry) => `prebuilt/${entry.split('/').slice(1).join('-')}.js`);
  files.push(...readdirSync(join(PACKAGE, 'lib/runtime'), { recursive: true }).map((name) => `runtime/${name}`));
  const imports = files.filter((file) => file.endsWith('.js')).flatMap(importsOf);
  expect(imports.filter((specifier) => !specifier.startsWith('.'))).toEqual([]);
});

test('a host without Function is told that it needs compiled modules', () => {
  const script = `import { compile, template } from 'backslashc';
    compile('\\\\+ 1 2');
    try { template('a') } catch ({ code, hint }) { console.log(code, hint) }`;
  const output = new Project().install().node(script, ['--disallow-code-generation-from-strings']);
  expect(output).toMatch(/^needs-compiled-module Compile the template ahead of time/);
});

test.each(['t -o dist', 'check t', 'render t/a.html.bac --data d.json'])(
  '%s loads no library, and uses the bytecode',
  (args) => {
    const project = new Project({
      't/a.html.bac': '<p>\\name</p>',
      'd.json': '{}',
      'trace.cjs': `const vm = require('node:vm');
      vm.Script = class extends vm.Script {
        constructor(code, options) {
          super(code, options);
          console.error(options.filename, this.cachedDataRejected === false ? 'from bytecode' : 'parsed');
        }
      };
      process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));`,
    }).install();
    const { status, stderr } = project.cli(args, { env: { NODE_OPTIONS: '--require ./trace.cjs' } });
    expect(status).toBe(0);
    expect(stderr).not.toMatch(/part-(acorn|yaml|markdown|entities|charcoal)|node_modules/);
    const isSameNode = existsSync(join(PACKAGE, `lib/command/main.cjs.${process.version}-${process.arch}.cache`));
    expect(stderr).toContain(isSameNode ? 'main.cjs from bytecode' : 'main.cjs parsed');
  },
);
