import { PACKS } from '../commands/table.js';
import { delimiterFault, MARKER } from '../delimiters.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { EDITIONS } from '../options.js';
import { defineMacro } from './macros.js';
import type { Reader } from './reader.js';
import { variableHint } from './shadowed.js';

type Directive = (reader: Reader, span: Span) => void;

function markers({ scanner }: Reader, span: Span, count: number): string[] {
  return Array.from({ length: count }, () => {
    scanner.skipSpace();
    const marker = scanner.match(MARKER);
    if (marker === undefined) throw errorAt('bad-delimiters', span, `this needs ${count} markers`);
    return marker;
  });
}

const changeDelimiters: Directive = (reader, span) => {
  const given = markers(reader, span, 3);
  const fault = delimiterFault(given);
  if (fault) throw errorAt('bad-delimiters', span, fault);
  const [command, open, close] = given;
  reader.scanner.delimiters = { ...reader.scanner.delimiters, command, open, close };
};

const changeRawMarkers: Directive = (reader, span) => {
  const [rawOpen, rawClose] = markers(reader, span, 2);
  reader.scanner.delimiters = { ...reader.scanner.delimiters, rawOpen, rawClose };
};

const usePack: Directive = (reader, span) => {
  const { scanner, reading } = reader;
  scanner.skipSpace();
  const start = scanner.position;
  const quoted = scanner.string();
  const name = quoted ?? scanner.word();
  const whole = scanner.span(span.start);
  if (!name) throw errorAt('unknown-pack', span, '\\use needs a pack', variableHint('use'));
  if (!quoted && EDITIONS.some((edition) => edition === name)) {
    throw errorAt('misplaced-edition', whole, `\\use ${name} must be the file's first line, with nothing else on it`);
  }
  if (reading.onlyPack && name !== reading.onlyPack) {
    throw errorAt('not-allowed', whole, 'evaluated text cannot use another pack');
  }
  const pack = PACKS.get(name) ?? { commands: reading.userPack(name, whole) };
  reader.mark('pack', scanner.span(start), { commands: pack.commands });
  reading.definitions.usePack(pack);
};

/** The reserved words that act while the template is read, and leave no statement. */
export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map([
  ['def', defineMacro],
  ['delim', changeDelimiters],
  ['raw', changeRawMarkers],
  ['use', usePack],
]);
