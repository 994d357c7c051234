import type { Entry } from './entry.js';

/** Faults in a template's text. */
export const COMPILE_ERRORS = {
  'bad-definition': {
    meaning: '`\\def` lacks a name or a body, or repeats a parameter.',
    hint: 'Write it as \\def name parameters {body}',
    example: '\\def greet who',
  },
  'bad-delimiters': {
    meaning: 'The markers of `\\delim` or `\\raw` are missing, or cannot be told apart.',
    hint: 'Separate them with spaces: \\delim @ [ ]',
    example: '\\delim @ | |',
  },
  'needs-compiled-module': {
    meaning:
      '`template`, `load` or `evaluate` ran on a host that forbids `Function`: workerd, or a page with a strict CSP.',
    hint: 'Compile the template ahead of time, with the command or a plugin, and import the module.',
  },
  'bad-option': {
    meaning: 'A compile option has a value that is not allowed, or the template is no text.',
    hint: 'The API reference lists the options and their values.',
  },
  'bad-pack': {
    meaning: "A pack does not parse, or an export's arguments cannot be read without running it.",
    hint: 'Export functions with plain parameters: export function price(amount, { currency }) {…} or export const twice = (n) => …',
  },
  'bad-pipe': {
    meaning: 'The name after `|` is no command or macro, or takes no arguments.',
    hint: 'For a bar as text, put the value in braces: {\\title} | text',
    example: '\\title | Home',
  },
  'bad-variable-name': {
    meaning: 'A word that must name a variable holds other characters, or the name is taken.',
    hint: 'End the word with a space, or put the call in braces: {\\or a b}</p>',
    example: '<p>\\or a b</p>',
  },
  'include-not-found': {
    meaning: 'An included file does not exist.',
    hint: 'Paths start at the include root; start with ./ for a file beside this one.',
    example: '\\include "no-such-file"',
  },
  'include-outside-root': {
    meaning: 'An included path leaves the include root.',
    hint: 'Move the file under the root, or widen the root with the `include` setting.',
    example: '\\include "../secret"',
  },
  'internal-error': {
    meaning: "The compiler, or a function given to it as an option, failed. The error's `cause` is what it threw.",
    hint: 'Unless an option of yours threw, this is a fault in backslashc: please report it with the template.',
  },
  'misplaced-word': {
    meaning: '`\\else`, `\\elsif`, `\\case` or `\\in` stands where it belongs to nothing.',
    hint: 'Put each branch in braces, with only whitespace before the next: \\if a {one two} \\else {three}',
    example: '\\if a one two \\else three',
  },
  'missing-argument': {
    meaning: 'A command or macro has too few arguments.',
    hint: 'To read a variable whose name a command has taken, write \\var name.',
    example: '<td>\\date</td>',
  },
  'not-allowed': {
    meaning: 'An `untrusted` or evaluated template uses something that it may not.',
    hint: 'Such templates cannot load code or mark data as markup.',
  },
  'odd-object': {
    meaning: 'An object has a key without a value.',
    hint: 'Write keys and values in turn, and quote texts with spaces: \\{name "Ada L" age 36}',
    example: '\\{a 1 b}',
  },
  'places-disagree': {
    meaning:
      'Branches, or the rounds of a loop, end in different places of the HTML, and a later value depends on which.',
    hint: 'Open and close each tag, quote and comment in the same branch.',
    example: '\\if on {<a title="}\\x">',
  },
  'template-too-large': {
    meaning: 'A template is past the limit of size, or of work for the compiler.',
    hint: 'Split it into several templates, or pass bulky text as data.',
  },
  'too-deep': {
    meaning: 'Groups and calls are nested more than 256 deep, or includes more than 64.',
    hint: 'Move the inner parts into macros, or keep results with \\set.',
  },
  unclosed: {
    meaning: 'A group, string, comment or raw block has no end.',
    hint: 'Close it. For a brace as text, write \\lbrace.',
    example: 'a {b',
  },
  'unknown-command': {
    meaning: 'What follows a backslash is no name and no known symbol.',
    hint: 'For a backslash as text, write it twice: \\\\',
    example: '50\\% off',
  },
  'unknown-pack': {
    meaning: '`\\use` names no built-in pack, file or installed package.',
    hint: 'The built-in packs are extras and charcoal. Quote a path or package: \\use "./shop.js"',
    example: '\\use nothing',
  },
  'unmatched-brace': {
    meaning: 'A closing brace has no opening one.',
    hint: 'For a brace as text, write \\rbrace.',
    example: 'a } b',
  },
  'unsafe-place': {
    meaning: 'A value lands where no escaping can keep it text.',
    hint: 'Put it in element text, a quoted attribute, or a quoted string of the script.',
    example: '<p title=\\x>',
  },
} satisfies Record<string, Entry>;
