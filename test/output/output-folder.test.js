import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { hashOf, OutputFolder } from '../../lib/compiler/output/folder.js';
import { Project } from '../support/project.js';

const put = (project, files) => OutputFolder.update(project.path('out'), (folder) => folder.add({ files }));
const lockOf = (project) => join(tmpdir(), `backslashc-${hashOf(project.path('out'))}.lock`);

test.each([
  ['our own process id', process.pid, 0],
  ['a process id that has gone to another program', process.ppid, 60],
  ['no process id', '', 5],
])(
  'a lock with %s does not block',
  async (_, owner, age) => {
    const project = new Project();
    const time = Date.now() / 1000 - age;
    fs.writeFileSync(lockOf(project), String(owner));
    fs.utimesSync(lockOf(project), time, time);
    await put(project, { a: '1' });
    expect([project.read('out/a'), fs.existsSync(lockOf(project))]).toEqual(['1', false]);
  },
  5000,
);

test("a lock with another user's process id does not block", async ({ onTestFinished }) => {
  const project = new Project();
  const { kill } = process;
  onTestFinished(() => Object.assign(process, { kill }));
  process.kill = () => {
    throw Object.assign(new Error('not permitted'), { code: 'EPERM' });
  };
  fs.writeFileSync(lockOf(project), String(process.ppid));
  await put(project, { a: '1' });
  expect(project.read('out/a')).toBe('1');
}, 5000);

test('updates in one process take turns', async () => {
  const project = new Project();
  await Promise.all([put(project, { a: '1' }), put(project, { b: '2' })]);
  expect(Object.keys(JSON.parse(project.read('out/.backslashc.json')).outputs)).toEqual(['a', 'b']);
});

test('a replaced file keeps its mode', async () => {
  const project = new Project();
  await put(project, { a: '1' });
  fs.chmodSync(project.path('out/a'), 0o666);
  await put(project, { a: '2' });
  expect(fs.statSync(project.path('out/a')).mode & 0o777).toBe(0o666);
});

test('what a killed run left is removed, also beside a file that needs no change', async () => {
  const project = new Project();
  await put(project, { 'sub/a': '1' });
  project.write({ 'out/sub/.backslashc-99999999-0.tmp': 'half', 'out/sub/mine.tmp': '' });
  await put(project, { 'sub/a': '1' });
  expect(Object.keys(project.tree('out/sub'))).toEqual(['a', 'mine.tmp']);
});

test.each(['SIGINT', 'SIGTERM'])('%s leaves the folder as it was, and ends the process', async (signal) => {
  const project = new Project();
  await put(project, { a: 'old' });
  const module = new URL('../../lib/compiler/output/folder.js', import.meta.url);
  const output = project.node(`import { OutputFolder } from '${module}';
    await OutputFolder.update(${JSON.stringify(project.path('out'))}, async (folder) => {
      folder.add({ files: { a: 'new', 'deep/er/b': 'new' } });
      process.kill(process.pid, '${signal}');
      await new Promise((resolve) => setTimeout(resolve, 20_000));
    });
    console.log('went on');`);
  expect([output, project.read('out/a'), fs.existsSync(lockOf(project))]).toEqual(['', 'old', false]);
  expect(fs.readdirSync(project.path('out')).sort()).toEqual(['.backslashc.json', 'a']);
});
