import { isReserved, matchesWhole, NAME } from '../commands/names.js';
import { PACKS } from '../commands/table.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { Parser } from './parser.js';
import { delimiterFault, NON_SPACE } from './scanner.js';
import { variableHint } from './shadowed.js';
import type { Unit } from './tree.js';

type Directive = (parser: Parser, span: Span) => void;

const LONGEST_SYMBOL = 64;

function markers({ scanner }: Parser, span: Span, count: number): string[] {
  return Array.from({ length: count }, () => {
    scanner.skipSpace();
    const marker = scanner.match(NON_SPACE);
    if (marker === undefined) throw errorAt('bad-delimiters', span, `this needs ${count} markers`);
    return marker;
  });
}

const changeDelimiters: Directive = (parser, span) => {
  const given = markers(parser, span, 3);
  const fault = delimiterFault(given);
  if (fault) throw errorAt('bad-delimiters', span, fault);
  const [command, open, close] = given;
  parser.scanner.delimiters = { ...parser.scanner.delimiters, command, open, close };
};

const changeRawMarkers: Directive = (parser, span) => {
  const [rawOpen, rawClose] = markers(parser, span, 2);
  parser.scanner.delimiters = { ...parser.scanner.delimiters, rawOpen, rawClose };
};

function parseParameters({ scanner }: Parser, span: Span): string[] {
  const parameters = new Set<string>();
  for (scanner.skipSpace(); scanner.delimiter !== 'open'; scanner.skipSpace()) {
    const start = scanner.position;
    const name = scanner.word();
    if (!name) throw errorAt('bad-definition', span, 'this macro has no body');
    const fault = !matchesWhole(NAME, name)
      ? 'no name'
      : isReserved(name)
        ? 'a reserved word'
        : parameters.has(name) && 'taken';
    if (fault) throw errorAt('bad-definition', scanner.span(start), `the parameter ${name} is ${fault}`);
    if (parameters.add(name).size > 255) throw errorAt('bad-definition', span, 'a macro has at most 255 parameters');
  }
  return [...parameters];
}

const defineMacro: Directive = (parser, span) => {
  const { scanner } = parser;
  const { definitions } = parser.reading;
  const start = scanner.position;
  const name = scanner.word();
  const isSymbol = /^[^\p{L}_]/u.test(name) && name.length <= LONGEST_SYMBOL;
  if (isReserved(name) || !(isSymbol || matchesWhole(NAME, name))) {
    const message = name ? `a macro cannot be called ${name}` : 'this macro has no name';
    throw errorAt('bad-definition', name ? scanner.span(start) : span, message, name ? undefined : variableHint('def'));
  }
  const parameters = parseParameters(parser, span);
  const macro: Unit = { kind: 'macro', name, parameters, body: { kind: 'group', body: [], ...span } };
  definitions.defineMacro(macro, isSymbol);
  macro.body = definitions.withLocals(parameters, () => parser.group(true));
};

const usePack: Directive = ({ scanner, reading }, span) => {
  const name = scanner.string() ?? scanner.word();
  const whole = scanner.span(span.start);
  if (!name) throw errorAt('unknown-pack', span, '\\use needs a pack', variableHint('use'));
  scanner.skipSpace();
  if (reading.onlyPack && name !== reading.onlyPack) {
    throw errorAt('not-allowed', whole, 'evaluated text cannot use another pack');
  }
  reading.definitions.usePack(PACKS.get(name) ?? { commands: reading.userPack(name, whole) });
};

/** The reserved words that act while the template is read, and leave no statement. */
export const DIRECTIVES: ReadonlyMap<string, Directive> = new Map([
  ['def', defineMacro],
  ['delim', changeDelimiters],
  ['raw', changeRawMarkers],
  ['use', usePack],
]);
