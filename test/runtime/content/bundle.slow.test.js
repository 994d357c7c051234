import { compile } from 'backslashc';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { PACKAGE } from '../../support/project.js';

/** The libraries, and the files of the commands for content, that end up in a template's bundle. */
async function bundledBy(source) {
  const stdin = { contents: compile(source).code, resolveDir: PACKAGE };
  const { metafile } = await build({ stdin, bundle: true, format: 'esm', write: false, metafile: true });
  return Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .flatMap(([file]) => /lib\/(?:libraries|runtime\/content)\/(?!options)(.*)\.js$/.exec(file)?.[1] ?? [])
    .sort();
}

test.each([
  ['upcase', []],
  ['slug', ['slug']],
  ['startsWith "a"', ['affixes']],
  ['yaml | indent 2', ['indent', 'yaml', 'yaml-scalar']],
  ['stripTags', ['htmlparser2', 'strip-tags']],
  ['markdown', ['marked']],
])('%s bundles only %j', async (command, files) => {
  expect(await bundledBy(`\\v | ${command}`)).toEqual(files);
});
