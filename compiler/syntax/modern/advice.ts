// A missing variable is a render error, and how its name was written often shows the slip behind it.
import { CORE, PIPE_ONLY } from '../../commands/table.js';
import { nearest } from '../misspelling.js';
import type { Modern } from './grammar.js';
import { hasArgument } from './spacing.js';

const ESCAPE = /^(?:[bBdDfnrsStvwW]|[nt]\p{Lu}.*|u[\da-fA-F]{4}.*|x[\da-fA-F]{2}.*|[a-fA-F](?=.*\d)[\da-fA-F]{3})$/u;
const DRIVE = /\b[A-Z]:$/;

const BRACES = 'A body ends at its closing brace';
const FOREIGN = new Map(
  Object.entries({
    [BRACES]: 'endif endfor endunless endmatch endeach enddef',
    'A loop is \\for item in items {…}': 'each foreach',
    'A macro is \\def name parameters {…}': 'macro',
    'To assign, write \\set name value': 'let const assign',
    'A layout is a macro, in a file that you \\include': 'extends import',
    'Write \\match value \\case "a" {…}': 'switch',
  }).flatMap(([advice, names]) => names.split(' ').map((name) => [name, advice])),
);

/** For `\name`, which ends here and began at `start`. */
export function adviceForName({ scanner, definitions }: Modern, name: string, start: number): string | undefined {
  if (ESCAPE.test(name) || DRIVE.test(scanner.text.slice(Math.max(0, start - 3), start))) {
    return `. For a backslash as text, write two: \\\\${name}`;
  }
  if (/^[^_].*_$/.test(name)) return `. To end a name before _, put it in braces: {\\${name.replace(/_+$/, '')}}_`;
  const foreign = FOREIGN.get(name);
  const isApplied = hasArgument(scanner, false);
  if (foreign && (isApplied || foreign === BRACES)) return `. ${foreign}`;
  if (isApplied && (CORE.has(name) || PIPE_ONLY.has(name))) return `. For the command, use a pipe: \\value | ${name}`;
  const macro = nearest(name, definitions.macroNames);
  return macro && macro !== name ? `. Did you mean the macro \\${macro}?` : undefined;
}

/** For a bare word where text would fit. */
export const adviceForWord = (word: string): string => `. For text, put it in quotes: "${word}"`;
