import { describe, expect, test } from 'vitest';
import { isReserved } from '../../compiler/commands/names.js';
import { RESERVED_WORDS } from '../../compiler/lsp/language/reference.js';
import { MODERN, useServer } from './client.js';

const open = useServer();
const r = String.raw;

const PACK = `throw new Error('a pack must not run');
/** Writes cents as money. */
export function money(cents, { currency }) {}`;

const labelsIn = async (editor) => (await editor.ask('completion')).map(({ label }) => label);

describe('completion', () => {
  test.each([
    [r`\title \‸`, ['title', 'if', 'for', 'upcase', '+'], ['slug', 'div']],
    [r`\def card x {\x} \ca‸rd \def later {}`, ['card'], ['later', 'x']],
    [r`\title | ‸`, ['upcase', 'slug', 'truncate'], ['title', 'if', 'now']],
    [r`\def shout x {\x!} \if title | sh‸`, ['shout'], []],
    [r`\use extras \‸`, ['truncate'], []],
    [r`\price | round ‸`, ['scale:'], ['price']],
    [r`\items | sort on: name ‸`, ['order:'], ['on:']],
    [r`\items | sort order: ‸`, ['asc', 'desc'], ['items']],
    [r`\a.price \items | sort on: ‸`, ['price'], ['items']],
    [r`\def button label kind: "plain" {} \button "Save" k‸`, ['kind:'], []],
    [r`\def button label kind: "plain" {} \name \button ‸`, ['kind:', 'name'], ['upcase']],
    [r`\for item in items {\for tag in item.tags {\‸`, ['tag', 'item', 'items', 'forloop'], []],
    [r`\for item in items {\item} \‸`, ['items'], ['item', 'forloop']],
    [r`\set total 1 \if t‸`, ['total'], ['take']],
    [r`\user.name \user.address.city \other.id \user.‸`, ['name', 'address'], ['id', 'city', 'user']],
    [r`\user.address.city \if user.address.‸`, ['city'], ['address']],
    [r`\for a in items {\a.price} \for b in items {\b.‸}`, ['price'], []],
    [r`\for a in items {\a.price} \for a in others {\a.‸}`, [], ['price']],
    [r`\for a in items {\forloop.‸}`, ['index', 'first'], []],
    ['---\ntitle: a\nsite:\n  name: b\n---\n\\‸', ['title', 'site'], ['name']],
    [r`\a.price \items | filter (_.‸`, ['price'], ['items']],
    [r`\use ‸`, ['modern', 'extras', 'charcoal'], []],
    [r`<p>\a</p><‸`, ['div'], ['upcase']],
    [r`\if a < b and c == "'" {<input ‸`, ['type', 'checked'], []],
    [r`\# \‸ \#`, [], ['if', 'div']],
    [r`\\‸`, [], ['if']],
    ['\\use classic\n\\for \\in p ps {\\p.name \\p.‸}', ['name'], []],
    ['\\use classic\n\\a | ‸', ['upcase'], ['a']],
    ['\\use classic\n\\round 1.5 sc‸', ['scale:'], []],
    [r`\delim @ [ ] @title @‸`, ['title', 'upcase'], []],
  ])('%s', async (text, wanted, unwanted) => {
    const labels = await labelsIn(open(text));
    expect(labels).toEqual(expect.arrayContaining(wanted));
    expect(labels.filter((label) => unwanted.includes(label))).toEqual([]);
    expect(new Set(labels).size).toBe(labels.length);
  });

  test('a space opens the list only after a bar, where commands stand in order', async () => {
    const context = { triggerKind: 2, triggerCharacter: ' ' };
    expect(await open(r`\price | round ‸`).ask('completion', { context })).toEqual([]);
    const labels = (await open(r`\price | ‸`).ask('completion', { context })).map(({ label }) => label);
    expect(labels.slice(0, 20)).toEqual(labels.slice(0, 20).sort());
    expect(labels.indexOf('+')).toBeGreaterThan(labels.indexOf('upcase'));
  });

  test('replaces what is typed of the word, and documents a command', async () => {
    const editor = open(r`<b>\name | up‸</b>`);
    const item = (await editor.ask('completion')).find(({ label }) => label === 'upcase');
    expect(editor.textAt(item.textEdit.range)).toBe('up');
    expect(item.detail).toMatch(/\| upcase$/);
    expect(item.documentation.value).toContain('→');
  });

  test.each([
    [r`\include "‸`, ['_layout', 'parts/_card', 'parts/_note.txt'], ''],
    [r`\include "parts/_c‸" <a href="x">`, ['_layout', 'parts/_card', 'parts/_note.txt'], 'parts/_c'],
    [r`\include {parts/‸}`, ['_layout', 'parts/_card', 'parts/_note.txt'], 'parts/'],
    ['\\use classic\n\\include{‸}', ['_layout', 'parts/_card', 'parts/_note.txt'], ''],
    [r`\include "./‸"`, ['./_layout', './parts/_card', './parts/_note.txt'], './'],
  ])('paths for %s', async (text, labels, replaced) => {
    const others = ['_layout.html.backslash', 'parts/_card.bac', 'parts/_note.txt.backslash', 'notes.md'];
    const editor = open({
      ...MODERN,
      ...Object.fromEntries(others.map((name) => [name, ''])),
      'a.html.backslash': text,
    });
    const items = await editor.ask('completion');
    expect(items.map(({ label }) => label)).toEqual(labels);
    expect(editor.textAt(items[0].textEdit.range)).toBe(replaced);
  });

  test.each([
    [r`\include "‸" raw: true`, ['lib/shop.d.ts', 'lib/shop.ts', 'package.json', 'site.css']],
    [r`\use "‸`, ['./lib/shop.ts']],
    [r`\use "./l‸"`, ['./lib/shop.ts']],
  ])('other files for %s', async (text, labels) => {
    const others = { 'site.css': '', 'lib/shop.ts': '', 'lib/shop.d.ts': '' };
    expect(await labelsIn(open({ ...MODERN, ...others, 'a.html.backslash': text }))).toEqual(labels);
  });

  test("a partial gets its includer's macros, variables and pack", async () => {
    const editor = open({
      ...MODERN,
      'shop.js': PACK,
      'a.html.backslash': r`\use "./shop.js" \def badge x {\x} \for item in items {\item.price \include "_row" wide: true}`,
      '_row.backslash': r`\wide \‸`,
    });
    expect(await labelsIn(editor)).toEqual(expect.arrayContaining(['badge', 'item', 'wide', 'money']));
    expect(await labelsIn(editor.type('_row.backslash', r`\wide \item.‸`))).toEqual(['price']);
  });

  test('offers HTML only in HTML, and no snippet to an editor without them', async () => {
    expect(await labelsIn(open({ 'a.txt.backslash': '<‸' }))).toEqual([]);
    const items = await open('<a hr‸').ask('completion');
    expect(items.find(({ label }) => label === 'href').textEdit.newText).toBe('href=""');
  });

  test('every word with a reference is reserved', () => {
    expect([...RESERVED_WORDS.keys()].filter((word) => !isReserved(word))).toEqual([]);
  });
});

describe('signature help', () => {
  test.each([
    [r`\slice ‸`, r`\slice «start» end value`],
    [r`\slice 1 ‸`, r`\slice start «end» value`],
    [r`\slice 1 \+ 1 ‸`, r`\+ a «b»`],
    [r`\slice \+ 1 2 ‸`, r`\slice start «end» value`],
    [r`\a | slice 1‸ 3`, 'value | slice «start» end'],
    [r`\a | sort order: ‸`, 'sequence | sort on: «order:» locale:'],
    [r`\a | sort ‸`, 'sequence | sort on: order: locale:'],
    [r`\def card title wide: false body {} \card "A b‸" {x}`, r`\card «title» body wide:`],
    [r`\def card title wide: false body {} \card "A" wide: ‸`, r`\card title body «wide:»`],
    ['\\use classic\n\\slice 1 ‸', r`\slice start «end» value`],
    ['\\def page body {} \\page {\n  text ‸\n}', null],
    [r`\upcase a and ‸`, null],
  ])('%s', async (text, expected) => {
    const help = await open(text).ask('signatureHelp');
    const { label, parameters } = help?.signatures[0] ?? {};
    const [start, end] = parameters?.[help.activeParameter]?.label ?? [];
    const shown = end ? `${label.slice(0, start)}«${label.slice(start, end)}»${label.slice(end)}` : label;
    expect(shown ?? null).toBe(expected);
  });
});

describe('hover', () => {
  const hover = async (files) => (await open(files).ask('hover'))?.contents.value;

  test.each([
    [r`\a | sl‸ice 1 2`, [/value \| slice start end/, /`start` takes integer/, /→ or/]],
    [r`\* pri‸ce 2`, [/\(variable\) price: Numeric/]],
    [r`\for it‸em in items {\* item.price 2}`, [/\(loop variable\) item: .*price: Numeric/s]],
    [r`\for item in items {\* item.pr‸ice 2}`, [/\(field\) item.price: Numeric/]],
    [r`\def twice x {\* ‸x 2}`, [/\(parameter\) x: Numeric/]],
    ['\\# Shows a card. \\#\n\\def card a size: 2 {}\n\\ca‸rd 1', [/\\card a size:/, /Shows a card\./, /`2`/]],
    [r`\a | round sca‸le: 2`, [/\(option\) scale: integer/]],
    [r`\i‸f a {}`, [/Writes its body/]],
    [r`<d‸iv>\a</div>`, [/div element/]],
    [r`<p>\na‸me</p>`, [/Element text/]],
    [r`<p>‸\name</p>`, [/Element text/]],
    [r`<a href="/?q=\na‸me">`, [/percent/i]],
    [r`<script>let a = \na‸me</script>`, [/JSON|JavaScript/]],
    [r`<input checked="\o‸n">`, [/boolean attribute/]],
    [r`\def v x {\‸x} <p>\v a</p><script>let a = \v a</script>`, [/Element text/, /JSON|JavaScript/]],
    [r`<a href="/?q=\na‸me"> \if {`, [/percent/i]],
  ])('%s', async (text, patterns) => {
    const value = await hover(text);
    for (const pattern of patterns) expect(value).toMatch(pattern);
  });

  const LINK = r`\def link label to: "" {<a href="/?q=\to">\label</a>}`;

  test.each([
    [r`${LINK} \link user.na‸me`, /Element text/],
    [r`${LINK} \link {\na‸me}`, /Element text/],
    [r`${LINK} \na‸me | link`, /Element text/],
    [r`${LINK} \link "a" to: qu‸ery`, /percent/],
    [r`${LINK} \def more q {\link "More" to: q \if q {\more q}} \more qu‸ery`, /percent/],
    [r`\include "_link" to: qu‸ery`, /percent/],
    ['\\use classic\n\\def js a b {<script>f(\\b)</script>}\\js x \\na‸me', /JSON/],
    [r`\if a {<script>}\u‸rl`, /^Refused: /],
    [r`<a href=\u‸rl>`, /^Refused: .*unquoted/],
    [r`\def page body {\body} \page {<a href=\u‸rl>}`, /^Refused: .*unquoted/],
    [r`\def link to {<a href=\to>} \link u‸rl`, /^Refused: .*unquoted/],
  ])('the one escaping of %s', async (text, pattern) => {
    const value = await hover({ ...MODERN, '_link.backslash': r`<a href="/?q=\to">`, 'a.html.backslash': text });
    expect(value.split('\n\n---\n\n')[1].split('\n\n')).toEqual([expect.stringMatching(pattern)]);
  });

  test('a test inside an argument is not written, so it has no escaping', async () => {
    expect(await hover(r`${LINK} \link {\if is‸New {new}}`)).not.toContain('---');
  });

  test('a value in a partial is escaped as each includer places it', async () => {
    const value = await hover({
      'a.html.backslash': r`<a href="/?q=\include "_v"">`,
      'b.html.backslash': r`<script>let a = \include "_v";</script>`,
      '_v.backslash': r`\na‸me`,
    });
    expect(value).toMatch(/percent.*(JSON|JavaScript)/is);
  });

  test("a pack's command shows its comment, and the pack is not run", async () => {
    const editor = open({ ...MODERN, 'shop.js': PACK, 'a.html.backslash': r`\use "./shop.js" \mon‸ey 100` });
    expect((await editor.ask('hover')).contents.value).toMatch(/\\money cents currency:.*Writes cents as money/s);
    expect(await editor.diagnostics()).toEqual([]);
  });

  test('plain text has none', async () => {
    expect(await hover('plain te‸xt')).toBeUndefined();
  });
});
