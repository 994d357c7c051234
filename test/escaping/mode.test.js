import { describe, expect, test } from 'vitest';
import { inMemory, rendered } from '../support/variants.js';
import { ATTRIBUTE, DATA, HTML, outputs, r, STYLE, TEXT } from './cases.js';

describe('mode', () => {
  test.each(['html', 'htm', 'xhtml', 'xml', 'svg', 'HTML'])('.%s escapes', (format) => {
    expect(rendered(r`\x`, DATA, { filename: `a.${format}.backslash` })).toBe(TEXT);
    expect(rendered(r`\x`, DATA, { filename: `a.${format}.bac` })).toBe(TEXT);
  });

  test.each(['txt', 'md', 'css', 'json', 'csv', 'yaml'])('.%s does not', (format) => {
    expect(rendered(r`<p>\x`, DATA, { filename: `a.${format}.backslash` })).toBe(`<p>${DATA.x}`);
  });

  outputs(
    [
      [r`<!DOCTYPE html>\x`, `<!DOCTYPE html>${TEXT}`],
      [r`<?xml version="1.0"?><feed>\x`, `<?xml version="1.0"?><feed>${TEXT}`],
      [r`\x</td>`, `${TEXT}</td>`],
      [r`\markdown {a}\x`, `<p>a</p>${TEXT}`],
      [r`List<String> \x`, `List<String> ${DATA.x}`],
      [r`Ada <ada@example.org> \x`, `Ada <ada@example.org> ${DATA.x}`],
    ],
    { filename: 'unknown.backslash' },
  );

  test('the option overrides the name', () => {
    expect(rendered(r`<p title=\x>`, DATA, { ...HTML, escape: 'none' })).toBe(`<p title=${DATA.x}>`);
    expect(rendered(r`\x`, DATA, { filename: 'a.txt.backslash', escape: 'html' })).toBe(TEXT);
  });

  test("an include's tags count, and it takes its includer's mode", () => {
    const files = { 'rule.backslash': '<hr>', 'v.txt.backslash': r`\x`, 'v.html.backslash': r`\x` };
    expect(rendered(r`\include "rule"\x`, DATA, inMemory(files))).toBe(`<hr>${TEXT}`);
    expect(rendered(r`\include "v.txt"`, DATA, inMemory(files, 'a.html.backslash'))).toBe(TEXT);
    expect(rendered(r`\include "v.html"`, DATA, inMemory(files, 'a.txt.backslash'))).toBe(DATA.x);
  });

  test.each(['html', 'none'])('commands see unescaped text with escape: %s', (mode) => {
    const source = r`\set v {<b>\a</b>}{\size \v} {\= \v "<b>&</b>"} {\contains \v "amp"}`;
    expect(rendered(source, { a: '&' }, { escape: mode })).toBe('8 true false');
  });
});

describe('MJML and custom elements', () => {
  outputs(
    [
      [
        r`<mj-button href="\js" title="\x">\x</mj-button>`,
        `<mj-button href="about:invalid" title="${ATTRIBUTE}">${TEXT}</mj-button>`,
      ],
      [r`<mj-section background-url="\js"/>`, '<mj-section background-url="about:invalid"/>'],
      [r`<mj-style>a: \x</mj-style>\x`, `<mj-style>a: ${STYLE}</mj-style>${TEXT}`],
    ],
    { filename: 'mail.mjml.backslash' },
  );
  outputs(
    [
      [r`<my-card open title="\x">`, `<my-card open title="${ATTRIBUTE}">`],
      [r`<my-card \if x {title="\x"}>`, `<my-card title="${ATTRIBUTE}">`],
      [r`<my-card>\x</my-card>`, `<my-card>${TEXT}</my-card>`],
      [r`<my-rule/>\x`, `<my-rule/>${TEXT}`],
      [r`<mjml>\x`, `<mjml>${TEXT}`],
      [r`usage: tea <file-name> \x`, `usage: tea <file-name> ${DATA.x}`],
    ],
    { filename: 'unknown.backslash' },
  );
});
