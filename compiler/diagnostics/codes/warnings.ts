import type { Entry } from './entry.js';

/** Legal, and nearly always mistakes. */
export const WARNINGS = {
  'braces-dropped': {
    meaning: 'Braces group, and are not written, where CSS, JavaScript or JSON needs them.',
    hint: 'Write \\lbrace and \\rbrace, wrap the code in \\<<< … \\>>>, or change the delimiters: \\delim \\ [[ ]]',
    example: '<style>p { margin: 0 }</style>',
  },
  'digits-split': {
    meaning: 'A name was read as a known name followed by digits, and the digits became text.',
    hint: 'For the variable write \\var t1; for the text write {\\t}1.',
    example: '\\t1',
  },
  'markup-escaped': {
    meaning: "A command turns the template's own tags into text, because its input also holds data.",
    hint: 'Apply the command to the data alone: <b>\\upcase \\name</b>',
    example: '\\set name Ada\\upcase {<b>\\name</b>}',
  },
  'markup-in-word': {
    meaning: 'A bare word runs up to the next space, so it has swallowed markup.',
    hint: 'Put the word in quotes, or the call in braces.',
    example: '<td>\\size</td>',
  },
  'space-dropped': {
    meaning: 'The space after a name is skipped, so a variable runs into the next word.',
    hint: 'Put the variable in braces: {\\name} is',
    example: '\\name is here',
  },
} satisfies Record<string, Entry>;
