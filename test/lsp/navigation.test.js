import { describe, expect, test } from 'vitest';
import { MODERN, useServer } from './client.js';

const open = useServer();
const r = String.raw;
const PAGE = 'page.html.backslash';

/** A case shows what is found in «», which the template itself lacks. */
const unmarked = (text) => text.replace(/[«»]/g, '');
const mapValues = (files, change) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, change(text)]));

async function expectFound(method, given) {
  const files = typeof given === 'string' ? { [PAGE]: given } : given;
  const editor = open({ ...MODERN, ...mapValues(files, unmarked) });
  const found = await editor.ask(method, { context: { includeDeclaration: true } });
  const expected = Object.entries(mapValues(files, (text) => text.replace('‸', ''))).filter(([, text]) =>
    text.includes('«'),
  );
  expect(editor.show(found)).toEqual(Object.fromEntries(expected));
}

describe('definition', () => {
  test.each([
    r`\def «card» x {} \ca‸rd 1`,
    r`\def card {} \def «card» {} \ca‸rd \def card {}`,
    r`\def card «x» {\‸x} \x`,
    r`\def card «kind»: 1 {} \card ki‸nd: 2`,
    r`\for «a» in as {\for a in ‸a.children {\a}}`,
    r`\for a in as {\for «a» in a.children {\‸a}}`,
    r`\def row {\it‸em} \for «item» in as {\row} \for item in bs {\item}`,
    r`\set «total» 1 \to‸tal`,
    r`\for «item» in items {\if it‸em`,
    r`\na‸me`,
    '---\nsubtitle: a\n«title»: b\n---\n\\ti‸tle',
    { [PAGE]: r`\include "_c‸ard"`, '_card.backslash': '«»x' },
    { [PAGE]: r`\include {ca‸rds/\kind}`, 'cards/a.backslash': '«»', 'cards/b.bac': '«»' },
    { [PAGE]: r`\include "_ui" \ca‸rd`, '_ui.backslash': r`\def «card» {}` },
    { [PAGE]: r`\for item in items {\include "_card" «item»: item}`, '_card.backslash': r`\it‸em` },
    { [PAGE]: r`\for «item» in items {\include "_card" item: it‸em}`, '_card.backslash': r`\item` },
    { [PAGE]: r`\use "./p.js" \mo‸ney 1`, 'p.js': '// money\nexport function «money»(cents) {}' },
    { [PAGE]: r`\use "./p‸.js"`, 'p.js': '«»export function money(cents) {}' },
    {
      [PAGE]: r`\use "./p.ts" \a | mo‸ney`,
      'p.ts': "export { format as money } from './q.ts';",
      'q.ts': 'type Cents = number;\n\nexport const «format» = (cents: Cents): string => String(cents);',
    },
  ])('%j', (files) => expectFound('definition', files));
});

describe('references', () => {
  test.each([
    r`\def «ca‸rd» x {\«card» x} \a | «card» card`,
    r`\use charcoal \def «add» a b {} \Reduce items «ad‸d»`,
    r`\def card «ki‸nd»: 1 size: {\«kind»} {\«kind»} \card «kind»: kind \def other kind: 1 {}`,
    r`\for «it‸em» in item {\«item».item \upcase «item» \- item} \else {\item}`,
    r`\«ti‸tle» \def a title {\title} \a «title»`,
    '\\use classic\n\\for \\in «p‸» ps {\\if «p».ok {\\«p»} \\upcase p}',
    {
      'a.backslash': r`\include "_ui" \«ca‸rd»`,
      'deep/b.backslash': r`\include "_ui" \«card»`,
      'c.backslash': r`\def card {} \card`,
      '_unused.backslash': r`\include "_ui" \«card»`,
      '_ui.backslash': r`\def «card» {}`,
    },
    {
      'a.backslash': r`\for «it‸em» in as {\include "_row"} \for item in as {\item}`,
      'b.backslash': r`\for «item» in bs {\«item» \include "_row" \include "_cell"}`,
      'c.backslash': r`\include "_cell" «item»: item`,
      '_row.backslash': r`\«item».name`,
      '_cell.backslash': r`\«item».id`,
    },
  ])('%j', (files) => expectFound('references', files));

  test('may leave the declaration out, and highlights tell it from a read', async () => {
    const editor = open(r`\for a‸ in as {\a}`);
    const found = await editor.ask('references', { context: { includeDeclaration: false } });
    expect(editor.show(found)).toEqual({ [PAGE]: r`\for a in as {\«a»}` });
    expect((await editor.ask('documentHighlight')).map(({ kind }) => kind)).toEqual([3, 2]);
  });
});

describe('rename', () => {
  test('changes a macro in every file, saved or not', async () => {
    const editor = open({
      ...MODERN,
      'a.backslash': '',
      'b.backslash': r`\include "_ui" \card 1`,
      '_ui.backslash': '',
    });
    editor.type('a.backslash', r`\include "_ui" \x | card`).type('_ui.backslash', r`\def ca‸rd x {card}`);
    expect(editor.textAt(await editor.ask('prepareRename'))).toBe('card');
    expect(editor.apply(await editor.ask('rename', { newName: 'tile' }))).toEqual({
      'a.backslash': r`\include "_ui" \x | tile`,
      'b.backslash': r`\include "_ui" \tile 1`,
      '_ui.backslash': r`\def tile x {card}`,
    });
  });

  test.each([
    [r`\def b ki‸nd: 1 {\kind} \b kind: kind`, r`\def b größe: 1 {\größe} \b größe: kind`],
    ['\\set su‸m 0\r\n😀 \\set sum \\+ sum 1\r\n\\sum', '\\set größe 0\r\n😀 \\set größe \\+ größe 1\r\n\\größe'],
    ['\ufeff\\for ‸a in as {\\a}', '\ufeff\\for größe in as {\\größe}'],
  ])('%j', async (text, expected) => {
    const editor = open(text);
    expect(editor.apply(await editor.ask('rename', { newName: 'größe' }))).toEqual({ [PAGE]: expected });
  });

  test.each([
    [r`\ti‸tle`, 'name', /from outside the templates/],
    [r`\set ti‸tle title | default "x"`, 'name', /from outside the templates/],
    [
      { 'a.backslash': r`\for \in ‸x xs {\include _p}`, 'b.backslash': r`\include _p`, '_p.backslash': r`\x` },
      'y',
      /b\.backslash takes x/,
    ],
    [r`\up‸case a`, 'name', /Only macros/],
    [r`\a.fi‸eld`, 'name', /Only macros/],
    [r`\for ‸a in as {\a}`, 'two words', /no name/],
    [r`\for ‸a in as {\a}`, 'if', /reserved/],
    [r`\for ‸a in as {\a \b}`, 'b', /already means/],
    [r`\for ‸a in as {\for b in bs {\a}}`, 'b', /already means/],
    [r`\def lo‸ud x {\upcase x}`, 'upcase', /already means/],
    [r`\def m ‸a b {}`, 'b', /already means/],
    [
      {
        'a.backslash': r`\include "ui/_card" \ca‸rd`,
        'node_modules/ui/package.json': '{}',
        'node_modules/ui/_card.backslash': r`\def card {}`,
      },
      'tile',
      /installed package/,
    ],
  ])('refuses %j to %s', async (files, newName, reason) => {
    await expect(open(files).ask('rename', { newName })).rejects.toThrow(reason);
  });
});

describe('structure', () => {
  const TEXT = r`‸\# two
lines \#
\def card title wide: false {
  <div>
    \set loud title | upcase
    \loud
  </div>
}
\if user.age >= 18 {
  \card "Hi" wide: true
} \else {
  no
}`;

  test('symbols', async () => {
    const names = (symbols) => symbols.map(({ name, children }) => (children.length ? [name, names(children)] : name));
    expect(names(await open(TEXT).ask('documentSymbol'))).toEqual([['card', ['title', 'wide', 'loud']]]);
  });

  test('folds', async () => {
    const folds = await open(TEXT).ask('foldingRange');
    expect(folds.map(({ startLine, endLine }) => `${startLine}-${endLine}`)).toEqual([
      '0-1',
      '2-6',
      '3-5',
      '8-9',
      '10-11',
    ]);
  });

  async function tokens(text) {
    const editor = open(text);
    const { data } = await editor.ask('semanticTokens/full');
    const { tokenTypes } = editor.server.capabilities.semanticTokensProvider.legend;
    const found = [];
    for (let index = 0, line = 0, character = 0; index < data.length; index += 5) {
      const [down, right, length, type] = data.slice(index);
      [line, character] = [line + down, right + (down ? 0 : character)];
      const range = { start: { line, character }, end: { line, character: character + length } };
      found.push(`${editor.textAt(range)}→${tokenTypes[type]}`);
    }
    return found.join(' ');
  }

  test.each([
    ['‸\\# a\r\nb \\#', '\\# a→comment b \\#→comment'],
    [r`‸\def m x {\x.y \z}`, 'def→keyword m→macro x→parameter x→parameter y→property z→variable'],
    [r`‸\date | date "y"`, 'date→variable |→operator date→function "y"→string'],
    [r`‸\if a >= 1 and b {}`, 'if→keyword a→variable >=→operator 1→number and→keyword b→variable'],
    ['‸---\ntitle: A\n---\n\\title', 'title→variable'],
    ['‸\\use classic\n\\upcase word', '\\use classic→keyword upcase→function word→string'],
  ])('tokens of %j', async (text, expected) => expect(await tokens(text)).toBe(expected));
});
