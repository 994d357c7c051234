import { describe, expect, test } from 'vitest';
import { textOf } from '../cases.js';

const FILES = {
  '_list.backslash': '\\for x in xs {\n- \\x\n}\n',
  '_line.backslash': 'L\n',
  '_library.backslash': '\\def m {M}\n\n\\def k {K}\n\n',
  '_optional.backslash': 'x\n\\if off {y}\n\\if on {z}\n\\if off {w}\n',
  '_classic.backslash': '\\use classic\n\\def m {M}',
};

const CASES = [
  ['blanks after a brace', '\\if on {  \nx\n}\t\ny', 'x\ny'],
  ['a head over several lines', 'a\n\\if on\n  and a == 1\n{\nx\n}\nb', 'a\nx\nb'],
  ['a comment over several lines', 'a\n  \\# b\nc \\#\nd', 'a\nd'],
  ['several silent things', 'a\n \\set v 1 \\# c \\# \\def m {x} \nb', 'a\nb'],
  ['a last line without a break', 'a\n  \\# c \\#', 'a\n'],
  ['an empty line', 'a\n\n\\if on {\n\nx\n}\n', 'a\n\n\nx\n'],
  ['a condition that only jumps', '\\for x in xs {\n  \\if x == 1 {\\continue}\n  \\x\n}\n', '  2\n'],
  ['a condition that only assigns', '  \\if on {\\set v 3}\n\\v', '3'],
  ['a one-line chain', 'a\n  \\if off {x} \\elsif on {y} \\# c \\#\nb', 'a\n  y \nb'],
  ['a one-line chain in which nothing runs', 'a\n  \\if off {x} \\elsif off {y}\nb', 'a\nb'],
  ['two conditions on a line', 'a\n\\if off {x}\\if off {y}\nb', 'a\n\nb'],
  ['a condition after text', 'a \\if off {x}\nb', 'a \nb'],
  ['a short branch before a long one', '\\if on {x}\n\\else {\ny\n}\nz', 'x\nz'],
  ['a short branch on the line of a long one', '\\if on {x} \\else {\ny\n}\nz', 'x\nz'],
  ['two short branches before a long one', '\\if on {x} \\elsif off {w}\n\\else {\ny\n}\nz', 'x\nz'],
  ['one-line cases', '\\match a\n  \\case 1 {one}\n  \\case 2 {two}\nend', 'one\nend'],
  ['one-line cases that do not match', '\\match 3\n  \\case 1 {one}\n  \\case 2 {two}\nend', 'end'],
  ['a macro that only assigns', '\\def m {\\set v 3}\n  \\m\n\\v', '3'],
  ['a value with a comment after it', '\\def m {\n\\a\n\\# c \\#\n}\n\\m\nend', '1\nend'],
  ['a macro that calls a list', '\\def m {\n\\include "_list"\n}\n\\m\nend', '- 1\n- 2\nend'],
  ['a macro that calls itself', '\\def m n {\n\\n\n\\if n < 3 {\n\\m (n | + 1)\n}\n}\n\\m 1\nend', '1\n2\n3\nend'],
  ['a macro with a default', '\\def m v: {\\a} {\n\\if v {\nx\n}\n}\n\\m\nend', 'x\nend'],
  ['a macro that chooses a value', '\\def m {\n  \\if off {\\on} \\else {\\off}\n}\n\\if \\m {yes} \\else {no}', 'no'],
  ['an include of a list', 'a\n  \\include "_list"\nb', 'a\n- 1\n- 2\nb'],
  ['an include with a name', 'a\n\\include "_list" xs: \\seq {7}\nb', 'a\n- 7\nb'],
  ['an include of a line', 'a\n  \\include "_line"\nb', 'a\n  L\nb'],
  ['a library with empty lines', '\\include "_library"\n<?xml \\m\\k', '<?xml MK'],
  ['a classic library', '\\include "_classic"\n\\m', 'M'],
  ['conditions at the end of an include', '\\include "_optional"\nend', 'x\nz\nend'],
  ['a file that includes itself', '\\if a == 1 {(\\include "main" a: 2)} \\else {x}\n', '(x)\n'],
  ['an argument of one line', '\\xs | join {, }', '1, 2'],
  ['an argument that keeps inner breaks', '[\\upcase {\n\na\n\n  }]', '[\nA\n]'],
  ['a raw block', '\\<<<\na\n\\>>>\n', '\na\n\n'],
];

describe.each([
  ['LF', '\n'],
  ['CRLF', '\r\n'],
])('with %s', (_, lineBreak) => {
  const convert = (text) => text.replaceAll('\n', lineBreak);
  const files = Object.fromEntries(Object.entries(FILES).map(([name, text]) => [name, convert(text)]));
  test.each(CASES)('%s', (_, source, output) => expect(textOf(convert(source), files)).toBe(convert(output)));
});
