import { template } from 'backslashc';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { textOf } from '../support/variants.js';
import { awkwardValues, dataOf, HARMLESS } from './awkward.js';
import { pageWith } from './pages.js';

const PAGES = Number(process.env.FUZZ_RUNS ?? 40);
const seed = Number(process.env.FUZZ_SEED ?? 1);

let browser;
let tab;

beforeAll(async () => {
  browser = await launchBrowser();
  tab = await browser.newPage();
  await tab.route('**', (route) => route.abort());
}, 60_000);

afterAll(() => browser?.close());

/** Runs in the page before it is loaded. The window outlives each document. */
function listen() {
  window.reports = [];
  window.got = (...report) => window.reports.push(report);
  window.leak = () => window.reports.push(['leak']);
}

/** Runs in the loaded page. */
function inspect() {
  for (const button of document.querySelectorAll('button')) button.click();
  const elements = [...document.querySelectorAll('*')];
  const rules = [...document.styleSheets].flatMap((sheet) => [...sheet.cssRules]);
  const styled = [...rules, ...document.querySelectorAll('[style]')];
  const links = [...document.querySelectorAll('a[href]')].map((link) => link.protocol);
  // JSON carries lone surrogates out of the page.
  return JSON.stringify({
    shape: elements.map((element) => [
      elements.indexOf(element.parentNode),
      element.localName,
      ...element.getAttributeNames(),
    ]),
    // A value may spoil its own declaration, but no other.
    declarations: styled.map(({ style }) => [...style].filter((name) => name !== '--a')),
    otherProtocols: links.filter((protocol) => !/^(https?|mailto|tel|about|):$/.test(protocol)),
    reports: window.reports,
  });
}

async function load(html) {
  await tab.evaluate(listen);
  await tab.setContent(html, { waitUntil: 'domcontentloaded' });
  return JSON.parse(await tab.evaluate(inspect));
}

test('in Chromium, data changes no element, declaration or script', { timeout: 600_000 }, async () => {
  // Several pages in one, since loading is what takes the time.
  const cases = fc.sample(fc.tuple(pageWith(5), awkwardValues), {
    numRuns: PAGES,
    seed,
  });
  let reportCount = 0;
  for (const [number, [{ source, options }, values]] of cases.entries()) {
    const render = template(source, { ...options, output: number % 2 ? 'bytes' : 'string' });
    const harmless = await load(textOf(render(dataOf(HARMLESS))));
    const html = textOf(render(dataOf(values)));
    const reports = harmless.reports.map(([index]) => [index, values[index]]);
    expect(await load(html.toWellFormed()), html).toEqual({ ...harmless, reports, otherProtocols: [] });
    reportCount += reports.length;
  }
  expect(reportCount).toBeGreaterThan(PAGES);
});
