import type { Entry } from './entry.js';

const modern = (template: string): string => `\\use modern\n${template}`;

/** Slips that the modern edition refuses. */
export const MODERN_ERRORS = {
  'bad-access': {
    meaning: 'Square brackets, `?.` or the call of a method follow a variable.',
    hint: 'Write \\items.0 for an element, and \\. prices key for a field that is chosen while rendering.',
    example: modern('\\items[0]'),
  },
  'bad-test': {
    meaning: "A test uses another language's operator, or could never depend on what it seems to test.",
    hint: 'Tests use == != < <= > >= not and or, and round brackets.',
    example: modern('\\if a && b {both}'),
  },
  'misplaced-edition': {
    meaning: '`\\use modern` or `\\use classic` is not the first line of its file.',
    hint: 'Move it to the top, above any front matter: it decides how all that follows is read.',
    example: 'Hello\n\\use modern',
  },
  'misplaced-jump': {
    meaning: '`\\break` or `\\continue` stands outside a loop, or in a macro, include or argument inside one.',
    hint: "Put it in the loop's own body, under a condition: \\if done {\\break}",
    example: modern('\\def stop {\\break}'),
  },
  'missing-body': {
    meaning: 'The head of a condition or loop does not end with the brace of its body.',
    hint: 'A body is always in braces: \\if done {yes}',
    example: modern('\\if done yes'),
  },
  'name-in-quotes': {
    meaning: 'A quoted text holds what looks like a variable, which would be written as it is.',
    hint: 'For a variable in a text, use braces: {Hello \\name}',
    example: modern('\\upcase "Hello \\name"'),
  },
  'stray-text': {
    meaning: 'Something stands where only a value, or the end of a line, can.',
    hint: 'Put text in quotes, and calculate with a pipe: \\set total price | * count',
    example: modern('\\set total price * count'),
  },
  'unread-binding': {
    meaning: 'An include gives a name that its file never reads.',
    hint: 'Remove it. If it is text, put the include in braces: {\\include "_icon"} Price: …',
  },
} satisfies Record<string, Entry>;

/** What the reader doubts. */
export const READER_WARNINGS = {
  'argument-below': {
    meaning: 'A call lacks an argument on its line, and takes the start of the next.',
    hint: 'Give the argument on the line of the call, or indent it deeper.',
    example: modern('\\def pair a b {\\a \\b}\\pair 1\n\\footer'),
  },
  'element-unused': {
    meaning: 'The argument of `map` does not read `_`, so it gives the same for each element.',
    hint: 'The element is _ and its fields are _.name: \\users | map {<b>\\_.name</b>}',
    example: modern('\\users | map {\\name!} | join ", "'),
  },
  'foreign-syntax': {
    meaning: 'A tag, comment or loop variable of another template language means nothing here.',
    hint: 'Write \\if a {…}, \\for x in xs {…} and \\# a comment \\#. If it is meant as text, wrap it in \\<<< … \\>>>',
    example: modern('{# a note #}'),
  },
  'macro-as-variable': {
    meaning: "A macro's name is read as a variable: it has no backslash, or the macro is defined later.",
    hint: 'To call a macro, put a backslash before its name.',
    example: modern('\\def isOpen {\\true}\\if isOpen {open}'),
  },
  'pipe-after-call': {
    meaning: 'A pipe after the last argument of a macro or include gets its whole output.',
    hint: 'For a pipe on the argument, use round brackets: \\card (title | upcase)',
    example: modern('\\def card text {<b>\\text</b>}\\card title | default "none"'),
  },
  'read-as-text': {
    meaning: 'What looks like part of a call is none, and is written as text.',
    hint: 'Correct the call. If the text is meant, put the call before it in braces.',
    example: modern('\\price | round 2'),
  },
  'stray-brace': {
    meaning: 'A closing brace after a body closes nothing.',
    hint: 'A brace inside the body may have ended it early. For a single brace as text, write \\rbrace.',
    example: modern('\\if open {yes}}'),
  },
  'unknown-option': {
    meaning: 'A word with a colon after a call is none of its options, and is written as text.',
    hint: 'Correct its name. If the text is meant, put the call in braces.',
    example: '{\\round 2.55 scales: 1}',
  },
} satisfies Record<string, Entry>;
