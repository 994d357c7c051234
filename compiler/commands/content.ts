import { FORMAT_COMMANDS } from './content/formats.js';
import { LANGUAGE_COMMANDS } from './content/languages.js';
import { TEXT_COMMANDS } from './content/texts.js';
import { VALUE_COMMANDS } from './content/values.js';
import type { Command } from './signature.js';

/** These exist only after a pipe, whatever a template uses, so they take no name from anyone's data. */
export const CONTENT_COMMANDS: readonly Command[] = [
  ...TEXT_COMMANDS,
  ...VALUE_COMMANDS,
  ...FORMAT_COMMANDS,
  ...LANGUAGE_COMMANDS,
];
