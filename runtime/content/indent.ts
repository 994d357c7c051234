import { fail } from '../error.js';
import { isMarkup } from '../html/is-markup.js';
import { Markup, type Text } from '../html/markup.js';
import { leavesOf } from '../html/parts.js';
import { checkLength, reserveText, spend } from '../limits.js';
import { expectInteger } from '../number/integer.js';
import { describe, expectText } from '../values/expect.js';
import { isOn } from './options.js';

const BEFORE_FILLED_LINE = /[\r\n](?=[^\r\n])/g;

const isLineBreak = (character: string | undefined): boolean => character === '\n' || character === '\r';

function indentLines(text: string, spaces: string, startsLine: boolean): string {
  let out = startsLine && text && !isLineBreak(text[0]) ? spaces : '';
  let from = 0;
  for (BEFORE_FILLED_LINE.lastIndex = 0; BEFORE_FILLED_LINE.test(text); from = BEFORE_FILLED_LINE.lastIndex) {
    out += text.slice(from, BEFORE_FILLED_LINE.lastIndex) + spaces;
    spend(1);
    checkLength(out.length);
  }
  out += text.slice(from);
  reserveText(out.length);
  return out;
}

/** A text that is no more than its parts in a row. Another one that has a part says something about that part. */
const isRow = ({ trust }: Markup): boolean => trust === 'mixed' || trust === 'authored';

/** Spaces at the start of a line end no place and open none, so every part stays as trusted as it was. */
function indentText(whole: Text, spaces: string, startsLine: boolean): Text {
  if (typeof whole === 'string') return indentLines(whole, spaces, startsLine);
  const text = indentLines(whole.text, spaces, startsLine);
  const html = whole.html === whole.text ? text : indentLines(whole.html, spaces, startsLine);
  // In a YAML template, a value of one line may be written as several.
  if (text.length === whole.text.length && html.length === whole.html.length) return whole;
  let isAtStart = startsLine;
  const parts = whole.parts
    ?.flatMap((part) => leavesOf(part, (markup) => !isRow(markup)))
    .map((leaf) => {
      const indented = indentText(leaf, spaces, isAtStart);
      if (`${leaf}`) isAtStart = isLineBreak(`${leaf}`.at(-1));
      return indented;
    });
  return new Markup(whole.trust, text, html, parts);
}

export function indent(count: unknown, text: unknown, first?: unknown): Text {
  const width = expectInteger('indent', count);
  if (width < 0) fail('out-of-range', `\\indent needs a count from 0 up, but got ${describe(count)}`);
  reserveText(width);
  const whole = isMarkup(text) ? text : expectText('indent', text);
  return indentText(whole, ' '.repeat(width), isOn('indent', 'first', first));
}
