import { once } from 'node:events';
import { join } from 'node:path';
import backslash from 'backslashc/express';
import express from 'express';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, PACKAGE, Project } from '../support/project.js';

/** Serves the project's views with the query as their data, and gives a function that fetches one. */
async function serve(project, { engine = backslash(), cache = false, views = ['views'] } = {}) {
  const app = express().engine('bac', engine).set('view engine', 'bac');
  app.set('views', views.length > 1 ? views.map((folder) => project.path(folder)) : project.path(views[0]));
  app.set('view cache', cache).set('query parser', 'extended');
  app.locals.site = 'Shop';
  app.get('/{*view}', (request, response) => response.render(request.params.view.join('/'), request.query));
  app.use((error, _request, response, _next) => response.status(500).send(`${error.code} ${error.file}:${error.line}`));
  const server = app.listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return async (path) => (await fetch(`http://127.0.0.1:${server.address().port}/${path}`)).text();
}

test.each([
  ['made with options', backslash({ strict: true })],
  ['as it is', backslash],
])('the engine, %s, renders locals as HTML and includes from the views folder', async (_, engine) => {
  const project = new Project({ 'views/shop/a.bac': '\\include "_site": \\name', 'views/_site.bac': '\\site' });
  expect(await (await serve(project, { engine }))('shop/a?name=<b>')).toBe('Shop: &lt;b&gt;');
});

test.each([
  [true, '', 'one'],
  [true, '?cache=', 'one'],
  [false, '', 'two'],
  [false, '?cache=1', 'two'],
  [false, '?cache=1&settings[view cache]=1', 'two'],
])('with the view cache %s and the query "%s", an edited partial gives %s', async (cache, query, text) => {
  const project = new Project({ 'views/a.bac': '\\include "_p"', 'views/_p.bac': 'one' });
  const get = await serve(project, { cache });
  expect([await get('a'), await get(`a${query}`)]).toEqual(['one', 'one']);
  project.write({ 'views/_p.bac': 'two' });
  expect(await get(`a${query}`)).toBe(text);
});

test('apps that share an engine each have their own cache', async () => {
  const project = new Project({ 'views/a.bac': 'one' });
  const first = await serve(project, { engine: backslash, cache: true });
  expect(await first('a')).toBe('one');
  const second = await serve(project.write({ 'views/a.bac': 'two' }), { engine: backslash, cache: true });
  expect([await second('a'), await first('a')]).toEqual(['two', 'one']);
});

test("data keys are only data, and Express's settings are not data", async () => {
  const project = new Project({
    'views/a.bac': '\\include "_p"',
    'views/_p.bac': '\\x\\settings.views',
    'other/_p.bac': 'other',
  });
  const get = await serve(project);
  const other = project.path('other');
  expect(await get(`a?x=<&escape=none&include=${other}&settings[views]=${other}`)).toBe(`&lt;${other}`);
  expect(await get('a?x=1')).toBe('1');
});

test.each([true, false])("with the view cache %s, `cache` is the data's own or nothing", async (cache) => {
  const get = await serve(new Project({ 'views/a.bac': '[\\cache]' }), { cache });
  expect([await get('a'), await get('a?x=1'), await get('a?cache=Redis')]).toEqual(['[]', '[]', '[Redis]']);
});

test('a list of views is the list of include roots', async () => {
  const project = new Project({
    'theme/a.bac': '\\include "_head"\\include "_foot"',
    'theme/_head.bac': 'plain head,',
    'theme/_foot.bac': ', plain foot',
    'views/_head.bac': 'own head',
  });
  expect(await (await serve(project, { views: ['views', 'theme'] }))('a')).toBe('own head, plain foot');
});

test("errors reach Express's handler with the template's path", async () => {
  const project = new Project({
    'views/a.bac': '\n}',
    'views/b.bac': '\\include "_p"',
    'views/_p.bac': '\n\n\\* \\site 2',
  });
  const get = await serve(project);
  expect(await get('a')).toBe(`unmatched-brace ${project.path('views/a.bac')}:2`);
  expect(await get('b')).toBe(`wrong-type ${project.path('views/_p.bac')}:3`);
});

test('the example starts and answers', async () => {
  const server = new Project().start([join(PACKAGE, 'examples/express/server.js')], { env: { PORT: '0' } });
  const url = await eventually(() => /http:\S+/.exec(server.output)[0]);
  const html = await (await fetch(`${url}?q=green`)).text();
  expect(html).toContain('Green tea: 4.10');
  expect(html).not.toContain('Assam');
});
