import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { encode } from '../../editor/playground/page/address.ts';
import { EXAMPLES } from '../../editor/playground/page/examples.ts';
import { launchBrowser } from '../support/browser.js';
import { eventually, PACKAGE } from '../support/project.js';

const r = String.raw;

let folder;
let server;
let address;
let browser;
let page;
const errors = [];

beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'backslashc-'));
  execFileSync(process.execPath, [join(PACKAGE, 'lib/editor/build/playground.js'), join(folder, 'dist')]);
  server = await preview({ root: folder, preview: { port: 0 } });
  [address] = server.resolvedUrls.local;
  browser = await launchBrowser();
  page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(address);
  await settled();
});

afterEach(() => expect(errors.splice(0)).toEqual([]));

afterAll(async () => {
  await browser?.close();
  await server?.close();
  rmSync(folder, { recursive: true, force: true });
});

const settled = () => page.waitForSelector('body:not([data-busy])');
const editor = (name) => page.getByRole('textbox', { name, exact: true });
const shows = (locator, expected) => eventually(async () => expect(await locator.innerText()).toMatch(expected));
const frame = () => page.locator('#page iframe').last().contentFrame().locator('body');

/** Follows a link to a state, and waits until that is shown. */
async function visit(state) {
  const fragment = await encode({ data: '', edition: 'modern', format: 'html', ...state });
  await page.evaluate((hash) => {
    document.body.dataset.busy = '';
    location.hash = hash;
  }, fragment);
  await settled();
}

async function tab(name) {
  await page.getByRole('tab', { name }).click();
  return page.getByRole('tabpanel');
}

test('it opens on an example, with its page, text, module and types', async () => {
  await shows(frame(), /Total\s+€79\.00/);
  await shows(await tab('Text'), '<h1>Invoice for Ada &amp; Co.</h1>');
  await shows(await tab('Module'), 'backslashc/runtime');
  await shows(await tab('Types'), 'customer');
  await tab('Page');
});

test('only the example about slips has problems, and its fixes mend them all', async () => {
  for (const { title } of EXAMPLES.toReversed()) {
    await page.evaluate(() => document.body.toggleAttribute('data-busy', true));
    await page.getByLabel('Example').selectOption(title);
    await settled();
    const fixes = page.locator('#problems').getByRole('button', { name: 'Fix' });
    expect((await fixes.count()) > 0).toBe(title.startsWith('Slips'));
    while (await fixes.count()) {
      await fixes.first().click();
      await settled();
    }
    expect([title, await page.locator('.problems').innerText()]).toEqual([title, 'No problems']);
  }
});

test('what is typed is rendered, and survives a reload and a look at an example', async () => {
  await visit({ template: '' });
  await editor('Template').fill(r`<p>\größe 😀</p>`);
  await editor('Data').fill('{ "größe": 0.10000000000000000001 }');
  await settled();
  await page.reload();
  await shows(frame(), '0.10000000000000000001 😀');
  await page.getByLabel('Example').selectOption(EXAMPLES[0].title);
  await shows(frame(), 'Invoice');
  await page.goBack();
  await shows(frame(), '😀');
});

test('the edition switch changes how the template is read', async () => {
  await visit({ template: r`\a \b`, data: '{ "a": 1, "b": 2 }' });
  await shows(frame(), /^1 2$/);
  await page.getByRole('radio', { name: 'Modern' }).press('ArrowRight');
  await shows(frame(), /^12$/);
  await shows(page.locator('#status'), '1 warning');
});

test.each([
  ['the template', { template: r`<p>\a | upcse</p>` }, '#template', 'upcse', /template 1:9/],
  ['the render', { template: 'a\n\\nmae', data: '{ "name": 1 }' }, '#template', r`\nmae`, /template 2:1.*name/s],
  ['the data', { template: 'a', data: '{ "a": nope }' }, '#data', /n/, /data 1:8/],
])('a fault of %s is shown in place', async (_, state, pane, underlined, listed) => {
  await visit(state);
  expect((await page.locator(`${pane} .cm-lintRange-error`).allInnerTexts()).join('')).toMatch(underlined);
  await shows(page.locator('#problems'), listed);
});

test.each([
  [r`\for a in 1 | .. 99999999 {\for b in 1 | .. 99999999 {\set c b}}`, 'stopped after 3 seconds'],
  [
    r`\for a in 1 | .. 99999999 {<!-- more and more and more and more and more and more and more -->}`,
    'stopped after 1 MiB',
  ],
])('the runaway %s is stopped, and the next template runs', async (template, message) => {
  await visit({ template });
  await shows(page.locator('#problems'), message);
  await editor('Template').fill('well again');
  await shows(frame(), 'well again');
});

test("the page's scripts do not run, and it loads nothing", async () => {
  const loaded = [];
  page.on('response', (response) => loaded.push(response.url()));
  await visit({
    template: `<p>quiet</p><script>document.body.append('ran')</script><img src="${address}licences.txt">`,
  });
  await page.waitForFunction(() => document.querySelectorAll('iframe').length === 1);
  await shows(frame(), /^quiet\s*$/);
  expect(loaded.filter((url) => url.includes('licences'))).toEqual([]);
});

test('by keyboard: completion, the reference, leaving an editor, and the tabs', async () => {
  await visit({ template: r`\user.name <a href="/?q=`, data: '{ "user": { "name": "a b" } }' });
  await editor('Template').press('ControlOrMeta+End');
  await page.keyboard.type(r`\user.`);
  await shows(page.getByRole('listbox'), /^name$/);
  // CodeMirror ignores keys for a moment after the list opens.
  await page.waitForTimeout(200);
  await page.keyboard.press('Enter');
  await page.keyboard.press('ControlOrMeta+i');
  await shows(page.locator('.reference'), /percent/i);

  await page.keyboard.press('Tab');
  expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe('Data');
  await page.keyboard.press('Tab');
  await page.keyboard.press('ArrowRight');
  await shows(page.getByRole('tabpanel'), 'q=a%20b');
  await page.keyboard.press('Home');
});

test('a damaged link says so', async () => {
  await page.goto(`${address}#${(await encode(EXAMPLES[1])).slice(0, 40)}`);
  await shows(page.getByRole('alert'), 'damaged');
  await shows(frame(), 'Invoice');
});

test('on a narrow screen the parts stand in one column, and nothing sticks out', async () => {
  await page.setViewportSize({ width: 340, height: 700 });
  const boxes = await page.$$eval('.card', (cards) => cards.map((card) => card.getBoundingClientRect().toJSON()));
  for (const { width } of boxes) expect(width).toBeGreaterThan(300);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(340);
});
