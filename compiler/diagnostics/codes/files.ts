import type { Entry } from './entry.js';

/** Faults in reading and writing files, rather than in a template's text. */
export const FILE_ERRORS = {
  'bad-encoding': {
    meaning: 'A file is neither UTF-8 nor UTF-16, or does not fit the `charset:` given for it.',
    hint: 'Save the file as UTF-8, or name its encoding where it is included: \\include "old" charset: windows-1252',
  },
  'cannot-read': {
    meaning: 'A file or folder could not be read.',
    hint: 'Check the path and its permissions.',
  },
} satisfies Record<string, Entry>;
