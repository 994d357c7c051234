// htmx, Alpine and Vue themselves get each value back, in Chromium.
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { template } from 'backslashc';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { MODERN, r } from './cases.js';

const LIBRARIES = {
  '/htmx.js': 'htmx.org/dist/htmx.js',
  '/alpine.js': 'alpinejs/dist/cdn.js',
  '/vue.js': 'vue/dist/vue.global.prod.js',
};

const VALUES = [
  "O'Brien",
  'R&D #1?a=b',
  `"'); leak(); ('`,
  '" admin:true a:"',
  'js:leak()',
  '\\\n</p>`',
  '; a -> leak()',
];

let browser;
let server;
let page = '';
/** The parameters of each request that htmx has made. */
const requests = [];

beforeAll(async () => {
  server = createServer((request, response) => {
    const { pathname, searchParams } = new URL(request.url, 'http://localhost');
    const library = LIBRARIES[pathname];
    if (pathname === '/search') requests.push(Object.fromEntries(searchParams));
    response.setHeader('content-type', `text/${library ? 'javascript' : 'html'}; charset=utf-8`);
    response.end(
      library ? readFileSync(new URL(`../../node_modules/${library}`, import.meta.url)) : pathname === '/' ? page : '',
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  browser = await launchBrowser();
}, 60_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Loads `body` once for each value, clicks every button, and gives what the page passed to `got`. */
async function reportsOf(body, scripts) {
  const start =
    '<script>reports = []; got = (value) => { reports.push(value); return true }; leak = () => got("leak"); confirm = got</script>';
  page = template(
    r`<!DOCTYPE html>${start}<main>\for v in values {${body}}</main>${scripts}`,
    MODERN,
  )({ values: VALUES });
  const tab = await browser.newPage();
  const errors = [];
  tab.on('pageerror', (error) => errors.push(error.message));
  await tab.goto(`http://127.0.0.1:${server.address().port}/`);
  const reports = await tab.evaluate(async () => {
    for (const button of document.querySelectorAll('button')) {
      button.click();
      await new Promise((resolve) => setTimeout(resolve));
    }
    return window.reports;
  });
  expect(errors).toEqual([]);
  return { tab, reports };
}

const each = (count) => VALUES.flatMap((value) => Array(count).fill(value));

test('Alpine', { timeout: 60_000 }, async () => {
  const body = r`<p x-data="{ name: '\v', same: \v }">
    <b x-text="name" :title="\v"></b><button @click="got(name); got(same); got('\v')"></button></p>`;
  const { tab, reports } = await reportsOf(body, '<script src="/alpine.js"></script>');
  expect(reports).toEqual(each(3));
  expect(await tab.$$eval('b', (all) => all.flatMap((b) => [b.textContent, b.title]))).toEqual(each(2));
});

test('Vue', { timeout: 60_000 }, async () => {
  const body = r`<button v-if="\v" :title="'\v'" @click="got('\v'); got(\v)"></button>`;
  const mount =
    '<script src="/vue.js"></script><script>Vue.createApp({ methods: { got, leak } }).mount("main")</script>';
  const { tab, reports } = await reportsOf(body, mount);
  expect(reports).toEqual(each(2));
  expect(await tab.$$eval('button', (all) => all.map(({ title }) => title))).toEqual(VALUES);
});

test('htmx', { timeout: 60_000 }, async () => {
  const body = r`<button hx-get="/search?q=\v" hx-vals='{"a": \v, "b": "\v"}' hx-swap="none"></button>
    <button hx-on:click="got('\v'); got(\v)"></button><button hx-get="js:got('\v')"></button>
    <button hx-get="/nothing" hx-confirm="\v" hx-swap="none"></button>`;
  const { reports } = await reportsOf(body, '<script src="/htmx.js"></script>');
  expect(reports.map((value) => value.trim())).toEqual(each(4));
  await expect.poll(() => requests.length, { timeout: 20_000 }).toBe(VALUES.length);
  expect(requests).toEqual(expect.arrayContaining(VALUES.map((v) => ({ q: v, a: v, b: v }))));
});
