import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { compile } from 'backslashc';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const codeOf = (source, options) => compile(source, { filename: 'page.html.backslash', ...options }).code;

function bundle(source, options) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: codeOf(source, options), resolveDir: ROOT },
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    format: options?.format ?? 'esm',
    globalName: 'page',
    platform: 'browser',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const libraries = Object.keys(inputs).flatMap((path) => /libraries\/(?!rolldown)(.+)\.js/.exec(path)?.[1] ?? []);
  return { text: outputFiles[0].text, libraries };
}

const CARD =
  '<div class="card"><img src="\\avatar" alt="\\name"/><h2>\\name</h2><p class="role">\\role</p><p>\\bio</p>' +
  '<a href="\\url">{\\followers} followers</a></div>';

describe('bundles', () => {
  it.each([
    ['\\for products {<li>\\name \\if \\= \\stock 0 {gone}</li>}', []],
    ['\\round \\+ \\total \\* \\price \\count scale: 2', []],
    ['\\markdown {# Known while compiling}\\x', []],
    ['\\/ \\a \\b', []],
    ['\\use charcoal \\Exponentiate \\a \\b', ['decimal.js']],
    ['\\markdown \\body', ['marked']],
    ['\\escapeFull \\body', ['he']],
  ])('of %s hold the libraries %j', (source, libraries) => {
    expect(bundle(source).libraries).toEqual(libraries);
    expect(bundle(source, { output: 'bytes' }).libraries).toEqual(libraries);
  });

  it('of a card take at most 2,500 bytes, minified and gzipped', () => {
    expect(gzipSync(bundle(CARD).text, { level: 9 }).length).toBeLessThanOrEqual(2500);
  });

  it('hold only the Charcoal operators that are called', () => {
    expect(bundle('\\use charcoal \\Length \\x').text).not.toContain('DownLeft');
    expect(bundle('\\use charcoal \\Move Up \\Canvas').text).toContain('DownLeft');
  });

  it("run without Node's globals, on data from another realm", () => {
    const data = { name: new Map([['a', new Date(0)]]), followers: new Set([1]) };
    const render = (output) =>
      runInNewContext(`${bundle(CARD, { output, format: 'iife' }).text};page.default`, { TextEncoder });
    expect(render('string')(data)).toContain('<h2>{"a": 1970-01-01T00:00Z}</h2>');
    expect(Buffer.from(render('bytes')(data)).toString()).toBe(render('string')(data));
  });
});

it('the compiler bundles for a browser, and works there', () => {
  const contents = "import { template } from 'backslashc'; globalThis.page = template('<p>\\\\x</p>');";
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, write: false });
  const window = { TextEncoder, TextDecoder, URL };
  runInNewContext(outputFiles[0].text, window);
  expect(window.page({ x: '<' })).toBe('<p>&lt;</p>');
});

describe('optimisations', () => {
  it('make a template with no data one constant', () => {
    const source =
      '\\def fib k {\\if \\< \\k 2 \\k \\else \\+ \\fib \\- \\k 1 \\fib \\- \\k 2}\\for \\in i \\.. 1 6 {<i>\\fib \\i</i>}';
    expect(codeOf(source)).toContain('return "<i>1</i><i>1</i><i>2</i><i>3</i><i>5</i><i>8</i>";');
    expect(codeOf(source)).not.toContain('import');
  });

  it('write join, map and filter straight to the output', () => {
    expect(codeOf('\\items | filter shown | map {<li>\\_.name</li>} | join ""')).not.toMatch(
      /\b(join|map|filter|MarkupBuilder)\(/,
    );
  });

  it("write a layout's body in place, through another layout", () => {
    const source =
      '\\def base body {<body>\\body</body>}\\def page main {\\base {<main>\\main</main>}}\\page {<p>\\text</p>}';
    expect(codeOf(source)).toContain('"<body><main><p>" + inText(data.text) + "</p></main></body>"');
  });

  it.each(['string', 'bytes', 'stream'])('take each view once, in the %s form', (output) => {
    const source = String.raw`\order.id \if order.paid and not order.late {\order.to.city} \order.note | default order.id`;
    const views = codeOf(source, { edition: 'modern', output }).match(/\bfields\(/g);
    // Those of the data, the order and its address.
    expect(views).toHaveLength(3);
  });

  it('test no boolean for its truth, and assign no position twice', () => {
    const source = String.raw`\for x in xs {\if forloop.first {\x}}\xs | map name | size`;
    const code = codeOf(source, { edition: 'modern' });
    expect(code).toContain('if (i === 0)');
    expect(code).not.toMatch(/let at = (".*");\s*try \{\s*at = \1/);
  });

  it('leave a catalog readable', async () => {
    const source = readFileSync(new URL('../fixtures/catalog.html.backslash', import.meta.url), 'utf8');
    await expect(codeOf(source, { filename: 'catalog.html.backslash' })).toMatchFileSnapshot(
      '../fixtures/catalog.html.js',
    );
  });
});
