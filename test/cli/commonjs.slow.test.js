import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PACKAGE, Project } from '../support/project.js';

const FILES = {
  'package.json': '{}',
  't/page.bac': '\\use "./count.mjs" \\use "greeter" \\greet \\upcase \\name\\ \\next',
  't/count.mjs': 'let count = 0; export const next = () => ++count;',
  'node_modules/greeter/package.json': '{"type": "module", "exports": {"import": "./index.js"}}',
  'node_modules/greeter/index.js': 'export const greet = (name) => "Hi " + name;',
};

function compiled(flags = '') {
  const project = new Project(FILES).install();
  expect(project.cli(`t -o dist --format cjs${flags}`)).toMatchObject({ status: 0, stderr: '' });
  return project;
}

const PRINT = 'console.log(require("./dist/page.js")({ name: "ada" }))';

test('modules load where require takes no ES module, as in Jest, and share a pack where it does', () => {
  const project = compiled();
  expect(project.run(process.execPath, ['--no-experimental-require-module', '-e', PRINT]).stdout).toBe('Hi ADA 1\n');
  expect(project.run(process.execPath, ['-e', `require("./t/count.mjs").next(); ${PRINT}`]).stdout).toBe('Hi ADA 2\n');
});

test('the declarations fit require, and import from either module system', () => {
  const uses =
    'const data: page.Data = { name: "a" };\nconst bytes: Uint8Array = page(data);\npage.write(() => {}, data);';
  const project = compiled(' --output bytes').write({
    'a.cts': `import page = require('./dist/page.js');\n${uses}\npage.default(data);\n// @ts-expect-error\npage(1);`,
    'b.mts': `import page, { type Data } from './dist/page.js';\n${uses}\ndata satisfies Data;`,
  });
  const tsc = join(PACKAGE, 'node_modules/typescript/bin/tsc');
  const flags = '--noEmit --strict --module nodenext --lib es2022 a.cts b.mts'.split(' ');
  expect(project.run(process.execPath, [tsc, ...flags])).toMatchObject({ status: 0, stdout: '' });
});
