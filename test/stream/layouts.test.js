import { template } from 'backslashc';
import { describe, expect, it } from 'vitest';
import { read } from '../support/variants.js';
import { cursor, endless, gate, listen, page, rest } from './support.js';

const raw = String.raw;
const BODY = raw`{<h1>\title</h1>\for row in rows {<p>\row</p>}}`;
const MENU = raw`<li \if title == "x" {class="on"}>\title</li>`.repeat(60);
const layout = (inner) => `${raw`\def layout body side: "" {<head></head>${inner}}`}\n`;

const SOURCES = {
  'in a branch': layout(raw`\if on {\body} \else {Log in}`) + raw`\layout ${BODY}`,
  'in each branch': layout(raw`\if off {<b>\body</b>} \elsif on {<i>\body</i>} \else {\body}`) + raw`\layout ${BODY}`,
  'under its own test': layout(raw`\if body {<main>\body</main>}`) + raw`\layout ${BODY}`,
  'before an optional slot': layout(raw`\body\if side {<i>\side</i>}`) + raw`\layout side: {<b>\last</b>} ${BODY}`,
  'of a long layout with two calls': layout(raw`${MENU}\body`) + raw`\if off {\layout {\last}} \else {\layout ${BODY}}`,
  'of a layout in a layout': `${layout(raw`\if on {\body}`)}${raw`\def inner part {\layout {<main>\if on {\part}</main>}}`}\n${raw`\inner ${BODY}`}`,
};
const DATA = { on: true, off: false, title: 'T', last: 'L' };

describe.each([{}, { untrusted: true }])('with %o, a body', (extra) => {
  const options = { edition: 'modern', escape: 'html', ...extra };

  it.each(Object.entries(SOURCES))('%s is sent as it is written', async (_, source) => {
    const never = gate().promise;
    const heard = listen(page(source, options)({ ...DATA, rows: [1, never], last: never }));
    await rest();
    expect(heard.text).toMatch(/^<head>.*<h1>T<\/h1><p>1<\/p><p>$/);
  });

  it.each(Object.entries(SOURCES))('%s waits for its reader', async (_, source) => {
    const rows = cursor(endless());
    const stream = page(source, options)({ ...DATA, rows: rows.rows });
    await rest();
    await stream.cancel();
    expect(rows.taken).toBeLessThan(20_000);
    expect(rows.isClosed).toBe(true);
  });

  it.each(Object.entries(SOURCES))('%s gives what the string does, whichever branch runs', async (_, source) => {
    for (const on of [true, false]) {
      const data = { ...DATA, on, rows: [1, 2] };
      expect(await read(page(source, options)(data))).toBe(template(source, options)(data));
      await expect(read(page(source, options)({ ...data, rows: 1 }))).rejects.toMatchObject({ code: 'wrong-type' });
    }
  });
});

it.each([
  [layout(raw`\if on {\body}\body`) + raw`\layout {<b>\title</b>}`, '<head></head><b>T</b><b>T</b>'],
  [layout(raw`\if off {\body}\title`) + raw`\layout {<b>{\set title "U"}</b>}`, '<head></head>U'],
  [layout(raw`\if title == "U" {\body}`) + raw`\layout {<b>{\set title "U"}</b>}`, '<head></head><b></b>'],
  [layout(raw`\if body {<i>\body</i>}`) + raw`\layout {\if off {x}}`, '<head></head>'],
])('a body runs once, before what depends on it: %s', async (source, output) => {
  expect(await read(page(source, { escape: 'html' })(DATA))).toBe(output);
});
