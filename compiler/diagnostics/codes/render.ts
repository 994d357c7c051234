import type { RenderCode } from '../../../runtime/error.js';
import type { Entry } from './entry.js';

/** Faults that depend on values. With literal arguments, some are found while compiling. */
export const RENDER_ERRORS: Record<RenderCode, Entry> = {
  'bad-colour': {
    meaning: '`darken` or `lighten` got a text that is no colour.',
    hint: 'Write the colour as #rrggbb, rgb(…), rgba(…), hsl(…) or hsla(…).',
    example: '\\darken 10 teal',
  },
  'bad-date-pattern': {
    meaning: 'A date pattern holds a letter or a count of letters that has no meaning.',
    hint: `Put plain words in single quotes: \\when | date "d MMM 'at' HH:mm"`,
    example: '\\date "d MMM at noon" \\now',
  },
  'bad-locale': {
    meaning: 'A locale or currency is not well formed.',
    hint: 'Use a language tag such as de or pt-BR, and a currency code such as EUR.',
    example: '\\lit 5 | format locale: "not a locale"',
  },
  'bad-name': {
    meaning: "A value in a tag's or attribute's name is no plain name, or would make a script, style, handler or link.",
    hint: 'Write the name in the template and choose with \\if: <a \\if open {href="\\url"}>',
    example: '\\set name "onclick"<p \\name="go()">',
  },
  'bad-number': {
    meaning: 'A text is no number, or NaN or an infinity was calculated with.',
    hint: 'Numbers are written as 12, -1.50 or 0x1F, without grouping or units.',
    example: '\\number "1,200"',
  },
  'bad-pattern': {
    meaning: 'The pattern of `split` is no regular expression, or an `untrusted` template used one that can backtrack.',
    hint: 'To split at punctuation, put it in square brackets: \\text | split "[(]"',
    example: '\\split "(" "a(b"',
  },
  'bad-time-zone': {
    meaning: 'A time zone is unknown.',
    hint: 'Use an IANA name such as Europe/Paris.',
    example: '\\date "H" "2024-03-01" zone: Atlantis',
  },
  'bad-timestamp': {
    meaning: 'A text is no ISO 8601 date, or the date does not exist.',
    hint: 'Write it as 2024-03-01 or 2024-03-01T18:05:00+01:00.',
    example: '\\timestamp "2023-02-29"',
  },
  'bad-value': {
    meaning: 'An argument or option has the right type, but not one of the values allowed.',
    hint: 'The command reference lists what each command accepts.',
    example: '\\sort \\[] order: down',
  },
  'command-threw': {
    meaning: "A pack's function threw. The error's `cause` is what it threw.",
    hint: 'Check the arguments that the template gives it.',
  },
  'cyclic-data': {
    meaning: 'A value that contains itself was displayed or compared.',
    hint: 'Write the fields you need, such as \\node.name, rather than the whole value.',
  },
  'data-threw': {
    meaning:
      "A getter, proxy, iterator, `toString` or `toJSON` in the data threw. The error's `cause` is what it threw.",
    hint: 'The fault is in the code behind the data that is read here.',
  },
  'division-by-zero': {
    meaning: 'A divisor is zero.',
    hint: 'Test the divisor first: \\if count != 0 {\\total | / count}',
    classicHint: 'Test the divisor first: \\if \\/= \\count 0 {\\/ \\total \\count}',
    example: '\\/ 1 0',
  },
  'empty-input': {
    meaning: 'A command that needs an element got an empty text or sequence.',
    hint: 'Test it first: \\if items {\\items | head}',
    classicHint: 'Test it first: \\if \\nonEmpty \\items {\\items | head}',
    example: '\\head \\[]',
  },
  'hook-missing': {
    meaning: 'A Charcoal operator needs the render option `evaluate` or `python`.',
    hint: "Pass `evaluate` from 'backslashc' or `python` from 'backslashc/python'; the command line has --python.",
    example: '\\use charcoal \\PythonEvaluate "1"',
  },
  'iterable-used-up': {
    meaning: 'A stream read an async iterable again after a loop had used it up.',
    hint: 'Collect it into an array first, or give a getter that makes a new one.',
  },
  'jump-outside-loop': {
    meaning: '`\\break` or `\\continue` has no loop around it.',
    hint: 'Use it inside \\for, or in a macro that is called inside \\for.',
    example: '\\break',
  },
  'missing-value': {
    meaning: 'A variable does not exist in the modern edition, or with `strict` a variable, field or index does not.',
    hint: 'Check the spelling. If it is optional, write \\if name {…} or \\name | default "…".',
  },
  'no-such-field': {
    meaning: 'A field or index was asked of a value that has none, or a command was given a field that no element has.',
    hint: 'For a dot as text write {\\slug}.html; for a length write \\items | size.',
    example: '\\set slug intro\\slug.html',
  },
  'out-of-range': {
    meaning: 'A number is outside what the command accepts.',
    hint: 'The command reference gives the range.',
    example: '\\u -1',
  },
  'over-budget': {
    meaning: 'An `untrusted` template ran past its limit of steps or output.',
    hint: 'Make the template do less, or raise the render option limits: { steps, output }.',
  },
  'promise-in-data': {
    meaning: 'The data holds a promise or an async iterable, and the output is no stream.',
    hint: "Either await the value before rendering, or compile with output: 'stream' (?stream, --output stream).",
  },
  'python-failed': {
    meaning: 'Python raised an exception, gave a result that cannot cross over, or could not be started.',
    hint: 'Results may be numbers, strings, booleans, None, lists and tuples.',
  },
  'recursion-too-deep': {
    meaning: 'A macro or included file calls itself without end, or data is nested too deeply.',
    hint: 'Put the inner call under a condition that ends it: \\if children {…}',
    classicHint: 'Put the inner call under a condition that ends it: \\if \\nonEmpty \\children {…}',
    example: '\\def again {\\again}\\again',
  },
  'rounding-needed': {
    meaning: 'With the rounding mode `UNNECESSARY`, `round` would have lost a digit.',
    hint: 'Raise the scale, or choose another rounding mode.',
  },
  'sink-threw': {
    meaning: "The sink given to `write` threw. The error's `cause` is what it threw.",
    hint: 'The fault is in the code that receives the output.',
  },
  'too-large': {
    meaning: 'A range, text or output is past its limit.',
    hint: 'Work on a part of it (take, slice), or stream large output with `write`.',
    example: '\\.. 1 1000000000000 | join ","',
  },
  'unknown-include': {
    meaning: 'A computed include names none of the templates that were compiled for it.',
    hint: 'Only templates under the include root that match the literal parts of the path can be chosen.',
  },
  'value-required': {
    meaning: "`required` got nil, null or an empty value. The message is the template's own.",
    hint: 'The template cannot do without this value: give it in the data.',
    example: '\\version | required "set the version"',
  },
  'wrong-type': {
    meaning: 'A command got a value of another type than it needs. Nothing converts silently.',
    hint: 'The command reference lists the types that each command takes.',
    example: '\\+ "1" 2',
  },
};
