import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { PACKAGE, Project } from '../support/project.js';

export const INSTALL_TIME = 600_000;

export function succeed(project, command, args, options) {
  const { status, stdout, stderr } = project.run(command, args, options);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** The files that a clone would hold. Packing builds, which must not happen under the other tests' feet. */
export function checkout() {
  const copy = new Project();
  const listed = execFileSync('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
    cwd: PACKAGE,
  });
  for (const name of String(listed).split('\0')) {
    if (name && fs.existsSync(join(PACKAGE, name))) fs.cpSync(join(PACKAGE, name), copy.path(name));
  }
  return copy;
}

/** Installs with `command` into a new project, then compiles and runs templates that need libraries and a pack. */
export function expectToWorkAfter(command, ...args) {
  const app = new Project({
    'package.json': '{}',
    'templates/hello.html.backslash': '\\use "./pack.ts" <p>\\twice \\name</p>\\markdown \\name',
    'templates/pack.ts': 'export const twice = (text: string) => text + text;',
    'data.yaml': 'name: "<"',
  });
  succeed(app, command, args);
  const backslashc = (...rest) => succeed(app, app.path('node_modules/.bin/backslashc'), rest);
  const page = '<p>&lt;&lt;</p><p>&lt;</p>';
  backslashc('templates/', '-o', 'dist/');
  expect(app.render('dist/hello.html.js', { name: '<' })).toBe(page);
  expect(backslashc('render', 'templates/hello.html.backslash', '-d', 'data.yaml')).toBe(page);
  return app;
}
