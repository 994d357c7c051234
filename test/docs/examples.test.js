// Runs the manual's fenced blocks:
// - `backslash`, optionally `json` for its data, then `output`, or `error` with the code;
// - `js` or `sh`, then `output` with what it prints;
// - a block with a filename after its language is a file that the page's later examples can use;
// - any other `backslash` block must compile.
// Templates are modern, except on the classic edition's page.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { compile, template } from 'backslashc';
import { afterAll, describe, expect, test } from 'vitest';
import { BIN } from '../support/project.js';
import { PAGES, ROOT, tokensOf } from './pages.js';

const scratch = mkdtempSync(join(tmpdir(), 'backslashc-manual-'));
mkdirSync(join(scratch, 'node_modules'));
symlinkSync(ROOT, join(scratch, 'node_modules/backslashc'), 'junction');
afterAll(() => rmSync(scratch, { recursive: true }));

const blocksOf = (page) =>
  tokensOf(page, 'code').map(({ lang = '', text }) => {
    const [language, filename] = lang.split(/\s+/);
    return { language, filename, text };
  });

const isResult = (block) => block?.language === 'output' || block?.language === 'error';

function examplesOf(blocks) {
  return blocks.flatMap((source, index) => {
    const isTemplate = source.language === 'backslash';
    const data = isTemplate && blocks[index + 1]?.language === 'json' ? blocks[index + 1] : undefined;
    const end = index + (data ? 2 : 1);
    const result = isResult(blocks[end]) ? blocks[end] : undefined;
    const runs = isTemplate ? result || !source.filename : result && ['js', 'sh'].includes(source.language);
    const files = blocks.slice(0, end).filter(({ filename }) => filename);
    return runs ? [{ source, data, result, files }] : [];
  });
}

function save(files, folder) {
  mkdirSync(folder, { recursive: true });
  for (const { filename, text } of files) {
    mkdirSync(dirname(join(folder, filename)), { recursive: true });
    writeFileSync(join(folder, filename), text);
  }
}

const optionsOf = ({ filename }, folder) => ({
  include: folder,
  filename: join(folder, filename ?? 'example'),
  edition: folder.endsWith('classic.md') ? 'classic' : 'modern',
});

function run({ source, data }, folder) {
  if (source.language === 'backslash') {
    return template(source.text, optionsOf(source, folder))(data && JSON.parse(data.text));
  }
  const options = { cwd: folder, encoding: 'utf8', env: { ...process.env, FORCE_COLOR: undefined, BIN } };
  if (source.language === 'js') return execFileSync('node', ['--input-type=module', '-e', source.text], options);
  const npx = 'npx() { shift; node "$BIN" "$@"; }';
  // A failing command is an example too, so what it prints is compared, and not its status.
  return execFileSync('sh', ['-c', `exec 2>&1\n${npx}\n${source.text}\ntrue`], options);
}

describe.each(PAGES)('%s', (page) => {
  const blocks = blocksOf(page);
  const examples = examplesOf(blocks);
  const folder = join(scratch, page);

  test('every result belongs to an example', () => {
    expect(examples.map(({ result }) => result).filter(Boolean)).toEqual(blocks.filter(isResult));
  });

  for (const example of examples) {
    const { source, result, files } = example;
    test(source.text.replace(/\s+/g, ' ').slice(0, 80), () => {
      save(files, folder);
      if (!result) expect(compile(source.text, optionsOf(source, folder)).code).toContain('export default');
      else if (result.language === 'output') expect(run(example, folder).trimEnd()).toBe(result.text.trimEnd());
      else expect(() => run(example, folder)).toThrow(expect.objectContaining({ code: result.text.trim() }));
    });
  }
});
