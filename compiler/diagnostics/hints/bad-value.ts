// Hints for values of the right type that a command still cannot use.
import type { Code } from '../catalogue.js';

/** By code: a pattern for the message, and the hint, in which `$1` is what the pattern caught. The first match wins. */
const HINTS: Partial<Record<Code, readonly (readonly [RegExp, string])[]>> = {
  'bad-number': [
    [/^"" /, 'The text is empty. If it is optional, replace it first: {\\price | ifEmpty 0 | number}'],
    [/^"-?(?:NaN|Infinity)"/, 'A calculation in the program gave this value. Mend it there, or pass null in its place'],
    [/^"-?\d{1,3}(?:,\d{3})+(?:\.\d+)?"/, 'Remove the grouping first: {\\price | remove "," | number}'],
    [/^"-?\d+,\d+"/, 'Make the comma a point first: {\\price | replace "," "." | number}'],
    [/^"-?[\d.]+( ?[a-z]{2,}|%)"/i, 'Remove the unit first: {\\width | remove "$1" | number}'],
  ],
  'bad-timestamp': [
    [
      /^the text "" /,
      'The text is empty. If it is optional, test it first: \\if \\nonEmpty \\when {\\when | date "y"}',
    ],
    [/Invalid Date/, 'The program made a Date from something that is none. Mend it there, or pass null in its place'],
    [/^the text "\d{9,13}"/, 'Read milliseconds since 1970 as a number first: {\\when | number | timestamp}'],
    [/does not exist$/, 'The order is year, month, day. Check each against the calendar'],
  ],
  'bad-locale': [
    [/"[a-z]{2,3}_[a-z]+[".]/i, 'A language tag has a hyphen, as in pt-BR: {\\language | replace "_" "-"}'],
  ],
  'bad-value': [
    [/^\\absoluteUrl needs a base/, 'The base comes after the name, with its scheme and host'],
    [/^\\absoluteUrl/, 'Give it a path such as "/about/", or a whole address with a valid host'],
    [
      /^\\message needs an ICU/,
      "Close each {placeholder}, and give plural and select an other case. A brace as text is '{'",
    ],
    [/^\\(pad\w+) cannot fill/, 'Give with: at least one character, or leave it out for spaces'],
    [/^\\sort needs order/, 'Give it the text "asc" or "desc", in lower case'],
    [/^\\shell/, 'Remove it first: {\\name | remove {\\u 0} | shell}'],
    [/html: true/, 'Leave the option out. HTML in the text is then escaped'],
    [/^the render option limits/, 'For example: { limits: { steps: 100_000, output: 50_000 } }'],
  ],
  'out-of-range': [
    [/needs a \w+ from (\d) up/, 'Keep a computed value in range: {\\count | max $1}'],
    [/^\\timestamp/, 'If it counts nanoseconds, divide it first: {\\/ \\when 1000000 | floor | timestamp}'],
    [/decimals$/, 'Round it first: {\\price | round scale: 2}'],
  ],
  'too-large': [[/^an iterable/, 'If it is endless, take its start: {\\rows | take 100}']],
};

export function badValueHint(code: Code, reason: string): string | undefined {
  for (const [pattern, hint] of HINTS[code] ?? []) {
    const found = pattern.exec(reason);
    if (found) return hint.replace('$1', () => found[1]);
  }
  return undefined;
}
