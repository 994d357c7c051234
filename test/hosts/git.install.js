// Each way of installing from a git URL builds the package, so only `npm run test:hosts` runs these.
import { expect, test } from 'vitest';
import { Project } from '../support/project.js';
import { checkout, expectToWorkAfter, INSTALL_TIME, succeed } from './installing.js';

function gitUrl() {
  const copy = checkout();
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com', '-c', 'commit.gpgsign=false'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']]) succeed(copy, 'git', args);
  return `git+file://${copy.root}#${succeed(copy, 'git', ['rev-parse', 'HEAD']).trim()}`;
}

test('npm installs a git URL', { timeout: INSTALL_TIME }, () => {
  expect(expectToWorkAfter('npm', 'install', '--prefer-offline', gitUrl()).has('node_modules/vitest')).toBe(false);
});

test('pnpm installs a git URL that it may build', { timeout: INSTALL_TIME }, () => {
  const url = gitUrl();
  const app = expectToWorkAfter('pnpm', 'add', `--allow-build=backslashc@${url}`, url);
  expect(app.has('node_modules/vitest')).toBe(false);
});

test('a tarball packed from a git URL installs with no script', { timeout: INSTALL_TIME }, () => {
  const folder = new Project();
  const name = succeed(folder, 'npm', ['pack', '--silent', '--prefer-offline', gitUrl()]).trim();
  for (const manager of ['npm', 'pnpm']) expectToWorkAfter(manager, 'add', '--ignore-scripts', folder.path(name));
});
