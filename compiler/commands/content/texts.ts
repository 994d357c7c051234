import { anything, integer, text } from '../rows.js';
import type { Command, Parameter } from '../signature.js';
import { row, textRow } from './rows.js';

const filler: Parameter = { name: 'with', types: ['text', 'number'] };

export const TEXT_COMMANDS: readonly Command[] = [
  row('startsWith', [text('part'), text()], {
    result: ['boolean'],
    summary: 'Whether the text begins with `part`.',
    example: ['\\lit "/docs/api" | startsWith "/docs/"', 'true'],
  }),
  row('endsWith', [text('part'), text()], {
    result: ['boolean'],
    summary: 'Whether the text ends with `part`.',
    example: ['\\lit "logo.svg" | endsWith ".png"', 'false'],
  }),
  textRow('removePrefix', [text('part'), text()], {
    summary: 'Without `part` at its start, if it is there.',
    example: ['\\lit "v1.2" | removePrefix "v"', '1.2'],
  }),
  textRow('removeSuffix', [text('part'), text()], {
    summary: 'Without `part` at its end, if it is there.',
    example: ['\\lit "intro.md" | removeSuffix ".md"', 'intro'],
  }),
  textRow('padStart', [integer('width'), anything()], {
    options: [filler],
    summary: 'The value as text, filled at its start to `width` code points, with spaces or `with`. It is never cut.',
    example: ['\\lit 7 | padStart 3 with: "0"', '007'],
  }),
  textRow('padEnd', [integer('width'), anything()], {
    options: [filler],
    summary: 'As `padStart`, filled at its end.',
    example: ['\\lit "Tea" | padEnd 6 with: "."', 'Tea...'],
  }),
  textRow('indent', [integer('count'), text()], {
    options: [{ name: 'first', types: ['boolean'] }],
    trust: 'keeps',
    summary:
      'With `count` spaces before each line after the first, and before the first too if `first` is true. Empty lines stay empty, and trust is kept.',
    example: ['[\\lit "a" | indent 1 first: true]', '[ a]'],
  }),
  textRow('slug', [text()], {
    summary:
      'In lower case, with accents dropped from Latin letters, and one `-` between runs of letters and digits. Letters of other scripts stay.',
    example: ['\\lit "Crème brûlée, 2 ways!" | slug', 'creme-brulee-2-ways'],
  }),
];
