import { once } from 'node:events';
import { join } from 'node:path';
import backslash from 'backslashc/vite';
import express from 'express';
import { build, createServer } from 'vite';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { eventually, PACKAGE, Project } from '../support/project.js';

let browser;
beforeAll(async () => {
  browser = await launchBrowser();
});
afterAll(() => browser.close());

async function open(url) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  await page.goto(url);
  return page;
}

async function devServer(project, options, config) {
  const server = await createServer({
    root: project.root,
    configFile: false,
    logLevel: 'silent',
    plugins: [backslash(options)],
    server: { host: '127.0.0.1', port: 0 },
    ...config,
  });
  onTestFinished(() => server.close());
  return server.listen();
}

async function serve(folder, headers = {}) {
  const server = express()
    .use(express.static(folder, { setHeaders: (response) => response.set(headers) }))
    .listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return `http://127.0.0.1:${server.address().port}/`;
}

const shows = (page, text) => eventually(async () => expect(await page.locator('main').innerText()).toBe(text));

const overlay = (page) => page.locator('vite-error-overlay .window').innerText();

test("Vite's dev server hot-reloads a partial, and recovers when a missing one appears", async () => {
  const project = new Project({
    'index.html': '<main></main><script type="module" src="/main.js"></script>',
    'main.js': `import card from './card.html.bac';
      import note from './note.bac?render';
      const show = (render) => { document.querySelector('main').innerHTML = render({ name: 'é' }) + note; };
      show(card);
      import.meta.hot.accept('./card.html.bac', (module) => module && show(module.default));`,
    'card.html.bac': '\\include "_hello"\\escapeFull \\name',
    '_hello.bac': 'Hello ',
    'note.bac': '\\mark',
  });
  const page = await open((await devServer(project, { data: { mark: '!' } })).resolvedUrls.local[0]);
  await shows(page, 'Hello é!');

  await page.evaluate('window.kept = true');
  project.write({ '_hello.bac': 'Goodbye ' });
  await shows(page, 'Goodbye é!');
  expect(await page.evaluate('window.kept')).toBe(true);

  project.write({ '_hello.bac': '\n\\include "_new"' });
  expect(await overlay(page)).toContain('_hello.bac:2:');
  project.write({ '_new.bac': 'Welcome ' });
  await shows(page, 'Welcome é!');
});

test("Vite's dev server recovers from a template that failed on first load", async () => {
  const project = new Project({
    'index.html': '<main></main><script type="module" src="/main.js"></script>',
    'main.js': `import card from './card.bac'; document.querySelector('main').innerHTML = card();`,
    'card.bac': '\\include "_late"',
  }).install();
  const page = await open((await devServer(project)).resolvedUrls.local[0]);
  expect(await overlay(page)).toContain('include-not-found');
  project.write({ '_late.bac': 'here' });
  await shows(page, 'here');
});

test("Vite's dev server serves pages under its base, and reloads them", async () => {
  const project = new Project({
    'pages/index.html.bac': '<main>\\include "_title"</main>',
    'pages/_title.bac': '\\title',
    'pages/über/feed.xml.bac': '<feed>\\title</feed>',
    'site.yaml': 'title: One',
  });
  const [url] = (await devServer(project, { pages: 'pages', data: 'site.yaml' }, { base: '/site/' })).resolvedUrls
    .local;
  const page = await open(url);
  await shows(page, 'One');
  await eventually(async () => {
    project.write({ 'site.yaml': 'title: Two' });
    expect(await page.locator('main').innerText()).toBe('Two');
  }, 500);
  project.write({ 'pages/_title.bac': '}' });
  expect(await overlay(page)).toContain('unmatched-brace');

  const feed = await fetch(`${url}über/feed.xml`);
  expect([feed.headers.get('content-type'), await feed.text()]).toEqual([
    'application/xml; charset=utf-8',
    '<feed>Two</feed>',
  ]);
});

test("Vite's server-side modules import templates, and see edits", async () => {
  const project = new Project({ 'a.bac': '\\include "_p"', '_p.bac': '\\escapeFull \\x\\markdown \\x' });
  const server = await devServer(project);
  const render = async () => (await server.ssrLoadModule('/a.bac')).default({ x: 'é' });
  expect(await render()).toBe('&eacute;<p>é</p>');
  await eventually(async () => {
    project.write({ '_p.bac': 'edited' });
    expect(await render()).toBe('edited');
  }, 500);
});

test('the Vite example builds into pages whose scripts run', async () => {
  const project = new Project();
  const root = join(PACKAGE, 'examples/vite');
  await build({ root, configLoader: 'native', logLevel: 'silent', build: { outDir: project.root } });
  const page = await open(await serve(project.root));
  await page.getByRole('button', { name: 'Add Green tea' }).click();
  await page.getByRole('button', { name: 'Add Green tea' }).click();
  expect(await page.locator('#basket').innerText()).toContain('Total: 8.20');
  expect(project.read('about.html')).toContain('<h1>About</h1>');
});

test.each(['string', 'bytes'])('a compiled %s module runs under a CSP without unsafe-eval', async (output) => {
  const project = new Project({
    't/a.html.bac': '\\markdown \\text\\escapeFull \\text \\/ 1 \\count\\ \\date "MMMM" \\day',
    'index.html': '<main></main><script type="module" src="main.js"></script>',
    'main.js': `import page from './dist/a.html.js';
      const result = page({ text: 'é', count: 8, day: '2030-01-31T00:00:00Z' });
      try { eval('1') } catch { document.querySelector('main').textContent = result.buffer ? new TextDecoder().decode(result) : result }`,
  });
  expect(project.cli(`t -o dist --output ${output}`).status).toBe(0);
  const page = await open(await serve(project.root, { 'Content-Security-Policy': "default-src 'self'" }));
  await shows(page, '<p>é</p>&eacute;0.125 January');
});

test("Vite's dev server serves a template outside its root only to a module that imports it", async () => {
  const project = new Project({
    'app/package.json': '{}',
    'app/main.js': `import '../shared.bac';`,
    'shared.bac': 'shared text',
    'private.bac': 'private text',
  });
  const [url] = (await devServer(project, {}, { root: project.path('app') })).resolvedUrls.local;
  const get = async (path) => (await fetch(url + path)).text();
  await get('main.js');
  expect(await get(`@fs${project.path('shared.bac')}?import`)).toContain('shared text');
  expect(await get(`@fs${project.path('private.bac')}?import&render`)).not.toContain('private text');
});
