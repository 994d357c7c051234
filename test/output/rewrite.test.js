import fs from 'node:fs';
import { expect, test } from 'vitest';
import { rewrite } from '../../lib/compiler/output/rewrite.js';
import { Project } from '../support/project.js';

test.each([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark', (text) => Buffer.from(`\uFEFF${text}`)],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
  ['windows-1252', (text) => Buffer.from(text, 'latin1'), 'windows-1252'],
])('%s stays so', (_, encode, charset) => {
  const path = new Project({ a: encode('é one\r\n') }).path('a');
  expect(rewrite(path, (text) => text.replace('one', '{é}'), charset)).toBe(true);
  expect(fs.readFileSync(path)).toEqual(encode('é {é}\r\n'));
});

test('a change that the encoding cannot hold leaves the file alone', () => {
  const project = new Project({ a: 'one' });
  expect(() => rewrite(project.path('a'), () => '茶', 'windows-1252')).toThrow('its own encoding');
  expect(project.read('a')).toBe('one');
});

test('a link stays a link', () => {
  const project = new Project({ a: 'one' });
  fs.symlinkSync('a', project.path('link'));
  rewrite(project.path('link'), () => 'two');
  expect([project.read('a'), fs.readlinkSync(project.path('link'))]).toEqual(['two', 'a']);
});
