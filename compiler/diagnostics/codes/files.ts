import type { Entry } from './entry.js';

/** Faults in reading and writing files, rather than in a template's text. */
export const FILE_ERRORS = {
  'bad-encoding': {
    meaning: 'A file is neither UTF-8 nor UTF-16, or does not fit the `charset:` given for it.',
    hint: 'Save the file as UTF-8. An included template may instead have its encoding named: \\include "old" charset: windows-1252',
  },
  'cannot-read': {
    meaning: 'A file or folder could not be read.',
    hint: 'Check the path and its permissions.',
  },
  'cannot-write': {
    meaning: 'An output file could not be written. The last good output is still there.',
    hint: 'Check that the disk has room and that the folder may be written to.',
  },
  'bad-data': {
    meaning:
      'A data file or front matter is not valid in its format, is ambiguous, or holds no object and has no name.',
    hint: 'Data is one object, whose fields become the variables: {"title": "Hello"} or title: Hello',
  },
  'doubtful-data': {
    meaning: 'A warning: a data file was read, but perhaps not as it was meant.',
    hint: 'Put a text in quotes where it could be taken for something else.',
  },
  'data-too-large': {
    meaning: 'A data file is larger than the limit for its format.',
    hint: 'Split the file, or save it as JSON or JSON Lines, which may be largest.',
  },
  'bad-settings': {
    meaning: 'A setting under "backslash" in package.json, or given to a plugin, is unknown or has a wrong value.',
    hint: 'Settings are named like the flags of backslashc --help, in camel case: "timeZone": "Europe/Paris"',
  },
  'no-templates': {
    meaning: 'A folder holds no template to build.',
    hint: 'Templates end in .backslash or .bac. Those whose names start with _ are only for including.',
  },
  'output-clash': {
    meaning: 'Two templates, or two items under `--each`, would make the same output file.',
    hint: 'Rename one of them, or build them into different folders.',
  },
  'bad-page-path': {
    meaning: 'Under `--each`, an item has no value for a placeholder in the path, or one that cannot be a file name.',
    hint: 'A placeholder needs a text or number with no slash. A command can make one: {post.title | slug}',
  },
  'would-overwrite': {
    meaning: 'An output would replace a file that backslashc did not make, or that was edited since.',
    hint: 'Move or delete that file, or choose another output folder.',
  },
} satisfies Record<string, Entry>;
