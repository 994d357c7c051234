import type { Entry } from './entry.js';

/** The modern edition reads these as they were meant, or refuses them. */
export const CLASSIC_TRAPS = {
  'bare-word': {
    meaning: 'Classic: a bare word is text in an argument, and a variable after `\\case`, where the other seems meant.',
    hint: 'Write a variable with its backslash, and a text in quotes.',
    example: '\\upcase name',
  },
  'braces-dropped': {
    meaning: 'Classic: braces make a group, and are not written. It is said once for each element, attribute or file.',
    hint: 'Write \\lbrace and \\rbrace, wrap the code in \\<<< … \\>>>, or change the delimiters: \\delim \\ [[ ]]',
    example: '<style>p { margin: 0 }</style>',
  },
  'constant-test': {
    meaning: 'Classic: a test has the same result for all data, as it compares fixed texts or gives a number or text.',
    hint: 'Write a variable with its backslash, and compare a number: \\if \\> \\count 0 {…}',
    example: '\\if \\= role "admin" {Admin}',
  },
  'digits-split': {
    meaning: 'Classic: a name was read as a known name followed by digits, and the digits became text.',
    hint: 'For the variable write \\var t1; for the text write {\\t}1.',
    example: '\\t1',
  },
  'else-always-runs': {
    meaning: "Classic: a loop's `\\else` runs unless a `\\break` ended the loop, and this loop has none.",
    hint: 'For an empty sequence, write \\if \\isEmpty \\items {…} after the loop.',
    example: '\\for items {<li>\\name</li>} \\else {<li>None</li>}',
  },
  'index-as-text': {
    meaning: 'Classic: a position after a name is text, so the whole sequence is written.',
    hint: 'For an element write \\. items 0',
    example: '\\items.0',
  },
  'infix-form': {
    meaning: 'Classic: an operator, `in` or `else` stands where other languages have it, and is taken for text.',
    hint: 'The command comes first: \\if \\= \\role "admin" {…}, \\for \\in item items {…}',
    example: '\\if role == "admin" {Admin}',
  },
  'markup-in-word': {
    meaning: 'Classic: a bare word runs up to the next space, so it has swallowed markup.',
    hint: 'Put the word in quotes, or the call in braces.',
    example: '<td>\\size</td>',
  },
  'misplaced-pipe': {
    meaning: 'Classic: a pipe follows the value of `\\set`, a test or the source of a loop, and does not apply to it.',
    hint: 'Put the value and its pipe in braces: \\set who {\\name | default "friend"}',
    example: '\\set who \\name | default "friend"',
  },
  'missing-pack': {
    meaning: 'Classic: a name that is a command only after a pipe, or with its pack, is read as a variable.',
    hint: 'Write \\value | json, or start the template with \\use extras',
    example: '\\json \\value',
  },
  'operands-swapped': {
    meaning: 'Classic: a piped value is the last operand, so `| / 100` divides 100 by it.',
    hint: 'Write the call without a pipe: \\/ \\total 100',
    example: '\\total | / 100',
  },
  'output-dropped': {
    meaning: 'Classic: `\\break` and `\\continue` drop what their iteration has written so far.',
    hint: 'Put the test and its jump at the start of the body.',
    example: '\\for items {<li>\\name</li>\\if done \\break}',
  },
  'space-dropped': {
    meaning: 'Classic: the whitespace after a name is skipped, so two words, values or lines run together.',
    hint: 'Put the variable in braces: {\\name} is',
    example: '\\name is here',
  },
  'stray-comma': {
    meaning: 'Classic: a comma between items or arguments, or a colon after a key, is taken for text.',
    hint: 'Only spaces stand between them: \\seq {1 2}, \\{name "Ada"}',
    example: '\\seq {1, 2}',
  },
} satisfies Record<string, Entry>;

/** Legal, and nearly always mistakes. */
export const WARNINGS = {
  'date-pattern': {
    meaning: "A date pattern has letters as other libraries use them. In Java's patterns they mean something else.",
    hint: 'The usual letters are yyyy-MM-dd HH:mm:ss.',
    example: '\\now | date "YYYY-MM-DD"',
  },
  'escape-in-code': {
    meaning: 'The backslash of an escape in a script, style or pattern starts an instruction instead.',
    hint: 'To write the backslash, double it: \\\\n',
    example: '<script>lines.join("\\n")</script>',
  },
  'markup-escaped': {
    meaning: "A command turns the template's own tags into text, because its input also holds data.",
    hint: 'Apply the command to the data alone: <b>\\upcase \\name</b>',
    example: '\\set name Ada\\upcase {<b>\\name</b>}',
  },
  'negative-count': {
    meaning: 'A negative count or position does not count from the end.',
    hint: 'Use takeLast, last or reverse.',
    example: '\\items | take -2',
  },
  'space-before-start': {
    meaning: 'Whitespace is written before an XML declaration or a `#!` line, which count only at the very start.',
    hint: 'Put it first in the template, before comments and definitions.',
    example: '\\# feed \\# <?xml version="1.0"?>',
  },
  'split-pattern': {
    meaning: '`split` takes a regular expression, in which `.`, `|`, `^` and `$` do not stand for themselves.',
    hint: 'Put two backslashes before the mark: split "\\\\."',
    example: '\\version | split "."',
  },
  ...CLASSIC_TRAPS,
} satisfies Record<string, Entry>;
