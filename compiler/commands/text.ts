import { splitPattern } from '../../runtime/commands/split.js';
import { anything, integer, row, text, textRow } from './rows.js';
import { type Command, runtime } from './signature.js';

export const TEXT_COMMANDS: readonly Command[] = [
  textRow('string', [anything()], {
    names: ['string', 'toString'],
    trust: 'keeps',
    summary: 'The value as it would be written.',
    example: ['\\lit 1.50 | string | size', '4'],
  }),
  textRow('character', [integer('codePoint')], {
    names: ['u'],
    summary: 'The character with that code point, from 0 to 0x10FFFF.',
    example: ['\\u 955', 'λ'],
  }),
  textRow('upcase', [text()], {
    summary: 'In upper case, whatever the locale.',
    example: ['\\upcase "straße"', 'STRASSE'],
  }),
  textRow('downcase', [text()], {
    summary: 'In lower case, whatever the locale.',
    example: ['\\downcase "ÉCOLE"', 'école'],
  }),
  textRow('trim', [text()], {
    summary: 'Without whitespace at either end. No-break spaces stay.',
    example: ['[\\trim "  a b "]', '[a b]'],
  }),
  textRow('normalize', [anything()], {
    summary: 'The value as text, trimmed, with each run of whitespace made one space.',
    example: ['[\\normalize " a \\n b "]', '[a b]'],
  }),
  textRow('remove', [text('find'), text()], {
    summary: 'Without any occurrence of `find`.',
    example: ['\\lit "banana" | remove "an"', 'ba'],
  }),
  textRow('removeFirst', [text('find'), text()], {
    summary: 'Without the first occurrence of `find`.',
    example: ['\\lit "banana" | removeFirst "an"', 'bana'],
  }),
  textRow('replace', [text('find'), text('replacement'), text()], {
    trust: 'keeps',
    summary: 'With every occurrence of `find` replaced. Both are literal: `.` and `$&` mean nothing.',
    example: ['\\lit "a.b.c" | replace "." "/"', 'a/b/c'],
  }),
  textRow('replaceFirst', [text('find'), text('replacement'), text()], {
    trust: 'keeps',
    summary: 'With the first occurrence of `find` replaced.',
    example: ['\\lit "banana" | replaceFirst "a" "o"', 'bonana'],
  }),
  row('split', [text('pattern'), text()], {
    result: ['sequence'],
    prepared: { index: 0, by: splitPattern, run: runtime('splitBy') },
    summary:
      'The pieces between the matches of a regular expression, less empty pieces at the end. A leading `(?i)` ignores case.',
    example: ['\\split ",\\s*" "a, b,c,"', '["a", "b", "c"]'],
  }),
];
