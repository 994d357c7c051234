import { datePattern } from '../../runtime/time/pattern.js';
import { row, text, textRow } from './rows.js';
import { type Command, runtime } from './signature.js';

export const TIME_COMMANDS: readonly Command[] = [
  row('now', [], {
    result: ['timestamp'],
    effect: 'options',
    summary: "The time of this render, the same throughout it, in the render's time zone.",
    example: ['\\= \\now \\now', 'true'],
  }),
  textRow('today', [], {
    setting: 'today',
    effect: 'options',
    summary: '`now`, written by the pattern of the `today` setting: `MMMM d, y` by default.',
    example: ['\\= \\today {\\now | date "MMMM d, y"}', 'true'],
  }),
  row('timestamp', [{ name: 'time', types: ['text', 'integer', 'timestamp'] }], {
    result: ['timestamp'],
    summary: 'The timestamp for an ISO 8601 text, or for milliseconds since 1970. Without an offset it is in UTC.',
    example: ['\\lit "2024-03-01 18:05:09" | timestamp', '2024-03-01T18:05:09Z'],
  }),
  textRow('date', [text('pattern'), { name: 'time', types: ['timestamp', 'text'] }], {
    options: [text('zone'), text('locale')],
    prepared: { index: 0, by: datePattern, run: runtime('dateBy') },
    effect: 'options',
    summary: 'A timestamp or ISO 8601 text, written by a [pattern](dates.md#pattern-letters).',
    example: ['\\lit "2024-03-01" | date "EEEE d MMMM y" locale: "fr"', 'vendredi 1 mars 2024'],
  }),
];
