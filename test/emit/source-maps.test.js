import { compileFile } from 'backslashc';
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { VARIANTS } from '../support/variants.js';

const FILES = {
  'page.html.backslash': '\\include "parts/library"<h1>😀\u2028</h1>\r\n\\for rows {\r\n  \\include "parts/row"}',
  'parts/library.backslash': '\\def share total {\n    <i>\\/ \\total \\count</i>\\if again {\\share 1}}',
  'parts/row.backslash': '<p>\n \\share 10 \\owner.name</p>',
};

const SCRIPT = `
  import page from './page.mjs';
  const owner = { get name() { throw new Error('no name'); } };
  const stacks = [{ count: 0 }, { count: 1, owner }].map((row) => {
    try { page({ rows: [row] }); } catch (error) { return error.stack; }
  });
  console.log(JSON.stringify(stacks));`;

const framesOf = (stack) => [...stack.matchAll(/\n +at .*?([\w.]+\.backslash:\d+:\d+)/g)].map(([, place]) => place);

test.each(Object.entries(VARIANTS))('a stack trace leads through includes and macros: %s', (name, variant) => {
  const project = new Project(FILES).install();
  const { code, map } = compileFile(project.path('page.html.backslash'), variant);
  project.write({ 'page.mjs': `${code}//# sourceMappingURL=page.map\n`, 'page.map': JSON.stringify(map) });
  const [division, getter] = JSON.parse(project.node(SCRIPT, ['--enable-source-maps'])).map(framesOf);

  expect(division.slice(0, 2)).toEqual(['library.backslash:2:8', 'row.backslash:2:2']);
  expect(getter[0]).toBe('row.backslash:2:12');
  // An inlined file has no frame of its own.
  if (name === 'plain') expect(getter[1]).toBe('page.html.backslash:3:3');
  expect(map.sources).toEqual(Object.keys(FILES));
  expect(map.sourcesContent).toEqual(Object.values(FILES));
});
