// The first step of `npm test`, on a machine without Chromium. The installers are stand-ins, so nothing is downloaded.
import { chmodSync, cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PACKAGE, Project } from '../support/project.js';

const ON_DEBIAN = existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
const TOOLS = 'node_modules/.cache/test-tools';

/** A clone whose PATH holds only Neovim, Python and `programs`, which are shell scripts by name. */
function cloneWith(programs) {
  const project = new Project({
    'package.json': '{"type": "module"}',
    'node_modules/vitest/package.json': '{}',
    'node_modules/playwright-core/package.json': '{"type": "module", "exports": "./index.js"}',
    'node_modules/playwright-core/index.js': `export const chromium = { executablePath: () => 'downloaded' };`,
  });
  cpSync(join(PACKAGE, 'test/support/setup'), project.path('test/support/setup'), { recursive: true });
  for (const [name, script] of Object.entries({ nvim: '', python3: '', ...programs })) {
    project.write({ [`bin/${name}`]: `#!/bin/sh\n${script}\n` });
    chmodSync(project.path(`bin/${name}`), 0o755);
  }
  return project;
}

const setUp = (project) =>
  project.run(process.execPath, ['test/support/setup/main.js'], {
    env: { PATH: project.path('bin'), CHROMIUM: undefined },
  });

describe.skipIf(process.platform === 'win32')('setting up for the tests', () => {
  test('fetches nothing where all is installed', () => {
    expect(setUp(cloneWith({ chromium: '' }))).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test.runIf(ON_DEBIAN)("unpacks Debian's Chromium, and gives it a command", () => {
    const project = cloneWith({
      'apt-get': `: > ${TOOLS}/apt/archives/chromium.deb`,
      'dpkg-deb': 'echo "$@" > unpacked',
    });
    expect(setUp(project).status).toBe(0);
    expect(project.read('unpacked')).toContain('chromium.deb');
    expect(project.read(`${TOOLS}/bin/chromium`)).toContain(`${TOOLS}/root/usr/lib/chromium/chromium`);
  });

  test("takes Playwright's Chromium where apt gives none, and only once", () => {
    const project = cloneWith({ 'apt-get': 'exit 1', npx: 'echo "$@" > downloaded' });
    expect(setUp(project).status).toBe(0);
    expect(project.read('downloaded')).toContain('playwright-core install chromium');
    expect(setUp(project)).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('says what to do when no way works', () => {
    const { status, stderr } = setUp(cloneWith({ 'apt-get': 'exit 1', npx: 'exit 1' }));
    expect(status).toBe(1);
    expect(stderr).toMatch(/need Chromium.*test:quick/);
  });
});
