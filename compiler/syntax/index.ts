import type { Compilation } from '../compilation.js';
import { DEFAULT_DELIMITERS, type Delimiters } from '../delimiters.js';
import type { Edition, Source } from '../diagnostics/source.js';
import { ClassicReader } from './classic/reader.js';
import { ModernReader } from './modern/reader.js';
import type { Outline } from './outline.js';
import { Reading, type Task } from './reading.js';
import { Scanner } from './scanner.js';
import type { Tree } from './tree.js';

const READERS = { classic: ClassicReader, modern: ModernReader };

const USE_EDITION = /use[ \t]+(?:classic|modern)[ \t]*(?:\r\n?|\n|$)/y;

/** A scanner at the start of the template proper, past a first line that chooses the edition. */
function open(source: Source, delimiters: Delimiters): Scanner {
  const scanner = new Scanner(source, delimiters);
  const line = (scanner.take(delimiters.command) || scanner.take('\\')) && scanner.match(USE_EDITION);
  if (line) source.edition = line.slice('use'.length).trim() as Edition;
  else scanner.position = 0;
  return scanner;
}

function readFile(reading: Reading, { unit, source, delimiters, isIncluded }: Task): void {
  const scanner = open(source, delimiters);
  const reader = new READERS[source.edition](reading, scanner);
  if (scanner.position > 0) reader.mark('keyword', scanner.span(0, source.lineText(1).length));
  reader.file(unit, isIncluded);
}

/** Parses a template with its includes. `onlyPack` is for evaluated text. */
export function parse(compilation: Compilation, extras: { onlyPack?: string; outline?: Outline } = {}): Tree {
  const reading = new Reading({ compilation, readFile, ...extras });
  const given = compilation.options.delimiters;
  const delimiters = given
    ? { ...DEFAULT_DELIMITERS, command: given[0], open: given[1], close: given[2] }
    : DEFAULT_DELIMITERS;
  const { main } = compilation.files;
  // Settles the edition, which decides how the file may include itself.
  open(main, delimiters);
  const unit = reading.main(main, delimiters);
  return { unit, holdsMarkup: reading.holdsMarkup, commands: reading.commands, macros: reading.macros };
}
