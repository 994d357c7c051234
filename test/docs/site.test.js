import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { BIN } from '../support/project.js';
import { ROOT } from './pages.js';

const out = mkdtempSync(join(tmpdir(), 'backslashc-site-'));
afterAll(() => rmSync(out, { recursive: true }));

function node(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

const backslashc = (...args) => node(BIN, ...args);
const read = (name) => readFileSync(join(out, 'site', name), 'utf8');

beforeAll(() => {
  backslashc('render', 'examples/site/templates', '--data', 'examples/site/site.yaml', '-o', join(out, 'site'));
});

test('the invoice adds up', () => {
  const amounts = [...read('invoice.html').matchAll(/€([\d.]+)<\/t[dh]><\/tr>/g)].map(([, amount]) => amount);
  expect(amounts).toEqual(['359.70', '76.20', '8.62', '130.50', '575.02', '109.25', '684.27']);
});

test('the pages have their layout, partials and content', () => {
  expect(read('index.html')).toContain('<title>Workshop · Spoke &amp; Chain</title>');
  expect(read('index.html')).toContain('<li class="card popular">\n  <h3>Full service</h3>');
  expect(read('post.html')).toContain('<a href="post.html" aria-current="page">Journal</a>');
  expect(read('post.html')).toContain('<strong>Ten minutes a week</strong>');
  expect(read('invoice.html')).toContain('<b>Example Couriers &lt;North Depot&gt;</b><br>Unit 4<br>');
  expect(read('style.css')).toContain('a, header strong { color: #1f6f5c; }');
});

test('the compiled modules give the same pages from plain JavaScript data', () => {
  backslashc('examples/site/templates', '-o', join(out, 'modules'));
  const script = `
    import { readFileSync } from 'node:fs';
    import { pathToFileURL } from 'node:url';
    import { parse } from 'yaml';
    const { default: page } = await import(pathToFileURL(process.argv[1]));
    process.stdout.write(page(parse(readFileSync('examples/site/site.yaml', 'utf8'))));`;
  for (const name of ['index.html', 'post.html', 'invoice.html', 'style.css']) {
    expect(node('--input-type=module', '-e', script, join(out, 'modules', `${name}.js`))).toBe(read(name));
  }
});
