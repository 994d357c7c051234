import { compile, template } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { errorOf, failure, inMemory } from '../support/variants.js';

const { raw } = String;

const warningsOf = (source, filename = 'page.html.backslash') => compile(source, { filename }).warnings;
const placeOf = ({ file, line, column }) => `${file}:${line}:${column}`;

describe('positions', () => {
  test.each([
    ['line feeds', 'a\n\n  \\/ 1 \\zero', '3:3'],
    ['CRLF', 'a\r\n\r\n  \\/ 1 \\zero', '3:3'],
    ['carriage returns', 'a\r\r  \\/ 1 \\zero', '3:3'],
    ['a byte-order mark', '\uFEFF\\/ 1 \\zero', '1:1'],
    ['characters of two units', '😀\t\\/ 1 \\zero', '1:4'],
    ['an inner call', raw`\+ 1 \/ 1 \zero`, '1:6'],
    ['an outer call', raw`\/ \+ 1 \zero \zero`, '1:1'],
    ['a pipe', raw`\zero | abs | upcase | trim`, '1:15'],
    ['a field', raw`\+ 1 \zero.a`, '1:6'],
    ['a macro', '\\def half d {\n \\/ 1 \\d}\n\\half 2 \\half \\zero', '2:2'],
    ["a macro's argument", '\\def b x {<b>\\x</b>}\n\\b {a \\/ 1 \\zero}', '2:7'],
    ['a lambda', raw`\seq {1 \zero} | map \/ 1 _ | join ","`, '1:22'],
    ['what a loop runs over', raw`\for \in x zero {}`, '1:12'],
    ['a later round of a loop', raw`\for \in d \seq {1 \zero} {\/ 1 \d \abs \d}`, '1:28'],
    ['a later test', '\\if no {a}\n\\elsif \\/ 1 \\zero {b}', '2:8'],
    ['a stray jump in a macro', '\\def stop {\n\\break}\\stop', '2:1'],
    ['an unclosed group', 'a\r\n {b {c}', '2:2'],
    ['a stray brace', 'a\r\n {b}}', '2:5'],
  ])('%s', (_, source, place) => {
    const error = failure(source, { zero: 0 }, { filename: 'a.backslash' });
    expect(placeOf(error)).toBe(`a.backslash:${place}`);
    expect(error.message).toBe(`a.backslash:${place}: ${error.reason}`);
  });

  test('are in the file that holds the fault', () => {
    const options = inMemory({ 'parts/lib.backslash': '\n\\def half d {\\/ 1 \\d}', 'bad.backslash': '\n {' });
    expect(placeOf(failure(raw`\include parts/lib \half \zero`, { zero: 0 }, options))).toBe(
      'parts/lib.backslash:2:14',
    );
    expect(placeOf(failure(raw`\include bad`, {}, options))).toBe('/site/bad.backslash:2:2');
  });

  test('come with a frame', () => {
    expect(errorOf(() => compile('<p>\r\n\t\\name | shout\r\n</p>')).frame).toBe(
      ['1 | <p>', raw`2 |   \name | shout`, '  |           ^^^^^'].join('\n'),
    );
  });
});

describe("a command's name meant as a variable leads to \\var", () => {
  const NAMES = `date size number integer string min max range last head tail sort filter map default include timestamp
    round floor slice split join escape markdown contains replace match case set for in use def seq`.split(/\s+/);

  function hintsOf(source) {
    try {
      return warningsOf(source).map(({ hint }) => hint);
    } catch (error) {
      return [error.hint];
    }
  }

  test.each([
    '<td>@</td>',
    '<td>{@}</td>',
    '<table>\n<tr>\n  <td>\\id</td>\n  <td>@</td>\n  <td>\\name</td>\n</tr>\n</table>',
    '\\for rows {<tr><td>@</td><td>\\name</td><td>\\price</td></tr>}',
    '<a title="@">x</a>',
    '<a title="@" href="/">x</a> <i>\\name</i>',
  ])('in %j', (page) => {
    for (const name of NAMES) expect(hintsOf(page.replace('@', `\\${name}`)).join()).toContain(`\\var ${name}`);
  });

  test.each([raw`Posted \date by \name`, raw`\date, \name`, raw`\date | upcase`])('in %s', (source) => {
    expect(hintsOf(source).join()).toContain(raw`\var date`);
  });

  test.each([raw`\if \size {yes}`, raw`\name | replace "a"`, raw`\date "d at noon" \when`])(
    'but not in %s',
    (source) => {
      expect(errorOf(() => compile(source)).hint).not.toContain('\\var');
    },
  );
});

describe('warnings', () => {
  test.each([
    ['markup-in-word', raw`<td>\size</td>`, 10, raw`\var size`],
    ['markup-in-word', raw`<td>\x | default none</td>`, 18, '"none"</td>'],
    ['digits-split', raw`a\t1`, 2, raw`\var t1`],
  ])('%s in %s', (code, source, column, rewrite) => {
    const hint = expect.stringContaining(rewrite);
    expect(warningsOf(source)).toMatchObject([{ severity: 'warning', code, line: 1, column, hint }]);
  });

  test('are given once for a file that is included twice', () => {
    const options = inMemory({ 'part.backslash': raw`\name is \m` });
    const { warnings } = compile(raw`\include part \def m {}\include part`, options);
    expect(warnings.map(placeOf)).toEqual(['/site/part.backslash:1:1']);
  });
});

describe('options', () => {
  test.each([
    [undefined, {}],
    [Buffer.from('a'), {}],
    ['a', { escape: 'xml' }],
    ['a', { strict: 'yes' }],
    ['a', { rounding: 'half_up' }],
    ['a', { delimiters: ['@', '[', '['] }],
    ['a', { delimiters: ['@', '', ']'] }],
    ['a', { filename: 5 }],
    ['a', 'page.html'],
  ])('%j with %j is refused', (source, options) => {
    expect(errorOf(() => template(source, options))).toMatchObject({ code: 'bad-option', line: 1, column: 1 });
  });
});

test.each([
  ['upcse', 'Did you mean upcase?'],
  ['escapeonce', 'Did you mean escapeOnce?'],
  ['jsno', 'Did you mean json?'],
  ['Uppercase', raw`It is in a pack: start the template with \use charcoal.`],
  ['Contact', 'For a bar as text'],
])('an unknown name after a pipe, %s, gets the hint: %s', (name, start) => {
  const { hint } = failure(raw`\x | ${name}`);
  expect(hint.slice(0, start.length)).toBe(start);
  expect(hint).toContain(raw`{\x} | text`);
});
