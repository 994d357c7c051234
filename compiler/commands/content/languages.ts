import { text } from '../rows.js';
import { type Command, runtime } from '../signature.js';
import { textRow } from './rows.js';

export const LANGUAGE_COMMANDS: readonly Command[] = [
  textRow('plural', [text('one'), text('other'), { name: 'number', types: ['number'] }], {
    options: [text('locale')],
    effect: 'options',
    trust: 'keeps',
    summary:
      '`one` if the plural category of the number in the locale is "one", else `other`. The decimals that show count, so in English 1.0 takes `other`.',
    example: ['\\lit 2 | plural "cup" "cups"', 'cups'],
  }),
  textRow('message', [{ name: 'values', types: ['object'] }, text('message')], {
    options: [text('locale')],
    run: runtime('message', 'message'),
    effect: 'options',
    trust: 'data',
    summary:
      'An [ICU message](#translation) with `plural`, `select`, `selectordinal`, `number`, `date` and `time`, filled in from `values`. The result is data.',
    example: ['\\lit "{n, plural, one {# cat} other {# cats}}" | message \\{"n" 2}', '2 cats'],
  }),
];
