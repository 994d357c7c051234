import { expect, test } from 'vitest';
import { Project } from '../support/project.js';

const CLEAN = { status: 0, stdout: '', stderr: '' };

test('an empty folder becomes a project whose next steps work, and a second run changes nothing', () => {
  const project = new Project();
  expect(project.cli('init').stdout).toContain('npx backslashc render -o site/');
  const made = project.tree('.');
  expect([project.cli('init').status, project.tree('.')]).toEqual([0, made]);
  expect([project.cli('render -o site/'), project.cli([])]).toEqual([CLEAN, CLEAN]);
  expect(project.read('site/index.html')).toMatch(/^<!doctype html>.*<p>Hello, world!<\/p>/s);
  expect(project.render('dist/index.html.js', { name: 'Ada' })).toContain('Hello, Ada!');
});

test('package.json keeps its settings, indentation and line ends', () => {
  const saved = (manifest) => `${JSON.stringify(manifest, null, '\t')}\n`.replaceAll('\n', '\r\n');
  const project = new Project({ 'app/package.json': saved({ name: 'a', backslash: { templates: 'views' } }) });
  project.cli('init app');
  const backslash = { templates: 'views', edition: 'modern', out: 'dist' };
  expect(project.read('app/package.json')).toBe(saved({ name: 'a', backslash }));
  expect(project.has('app/views/index.html.backslash')).toBe(true);
});

test('classic templates keep their meaning, and the first page chooses for itself', () => {
  const files = { 'package.json': '{}', 'templates/old.bac': '\\upcase word' };
  const project = new Project(files);
  expect(project.cli('init').stdout).toContain('templates/old.bac');
  expect(project.tree('.')).toMatchObject(files);
  expect(project.cli('render templates -o site').status).toBe(0);
  expect(project.read('site/old')).toBe('WORD');
});

test("an editor's lock file and a resource fork are no classic templates", () => {
  const project = new Project({ '.#page.bac': '', '._page.bac': '' });
  project.cli('init');
  expect(JSON.parse(project.read('package.json')).backslash.edition).toBe('modern');
});

test('a broken package.json is reported, and nothing is written', () => {
  const project = new Project({ 'package.json': '{\n,}' });
  expect(project.cli('init')).toMatchObject({ status: 1, stderr: expect.stringContaining('package.json:2:1') });
  expect(project.tree('.')).toEqual({ 'package.json': '{\n,}' });
});

test('a folder of templates that is named init is still compiled', () => {
  const project = new Project({ 'init/a.bac': 'a' });
  expect([project.cli('init -o dist'), project.has('dist/a.js')]).toEqual([CLEAN, true]);
});
