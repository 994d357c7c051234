import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, PACKAGE, Project } from '../support/project.js';

const r = String.raw;
const [, SET_UP] = /```lua\n(.*?)```/s.exec(readFileSync(join(PACKAGE, 'docs/editors.md'), 'utf8'));

const PAGE = r`\include "_ui"
<p>Thé 😀 \for item of items {
<a href="/?q=\item.name">\badge item.price</a>
}
`;

test("with the manual's set-up, Neovim fixes, explains, completes, jumps and renames", () => {
  const project = new Project({
    'init.lua': SET_UP,
    'package.json': '{ "backslash": { "edition": "modern" } }',
    'page.html.backslash': PAGE,
    '_ui.backslash': '\\def badge text {<b>\\text</b>}\n',
  });
  mkdirSync(project.path('node_modules/.bin'), { recursive: true });
  symlinkSync(BIN, project.path('node_modules/.bin/backslashc'));
  const homes = ['CONFIG', 'DATA', 'STATE', 'CACHE'].map((kind) => [`XDG_${kind}_HOME`, project.path('.home')]);
  const env = { ...Object.fromEntries(homes), STEPS: join(PACKAGE, 'test/editor/neovim.lua') };

  const args = ['--headless', '-n', '-u', 'init.lua', 'page.html.backslash', '-c', 'lua dofile(vim.env.STEPS)'];
  const { status, stdout, stderr } = project.run('nvim', args, { env });

  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toEqual({
    underlined: 'of',
    syntax: 'html',
    hover: expect.stringMatching(/loop variable.*percent/is),
    fields: ['price'],
    definition: 'badge',
  });
  expect(project.read('page.html.backslash')).toBe(PAGE.replace(' of ', ' in ').replace('badge', 'pill'));
  expect(project.read('_ui.backslash')).toContain(r`\def pill text`);
});
