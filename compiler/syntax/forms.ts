// What the forms of both editions have in common.
import { isReserved, matchesWhole, NAME } from '../commands/names.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import type { Reader } from './reader.js';
import { written } from './scanner.js';
import { variableHint } from './shadowed.js';
import type { Syntax } from './tree.js';

const VAR_NAME = /[\p{L}_](?:[\p{L}\p{M}\p{Nd}_]|[.-](?=[\p{L}_]))*/uy;

export interface NewName extends Span {
  readonly name: string;
}

/** The name that `\set` or `\for` at `span` gives a value. `readWord` takes it where it has no quotes. */
export function newName(
  reader: Reader,
  span: Span,
  readWord: () => string,
  isFree: (name: string) => boolean = () => true,
): NewName {
  const { scanner } = reader;
  scanner.skipSpace();
  const start = scanner.position;
  const quoted = scanner.string();
  const name = quoted ?? readWord();
  const form = written(span);
  if (!quoted && !matchesWhole(NAME, name)) {
    const message = `${form} needs a plain name${name && `, not ${name}`}`;
    const hint = name ? `Write it bare: ${form} item …` : variableHint(form.slice(scanner.delimiters.command.length));
    throw errorAt('bad-variable-name', name ? scanner.span(start) : span, message, hint);
  }
  if (isReserved(name) || !isFree(name)) {
    const message = `${name} is ${isReserved(name) ? 'a reserved word' : 'a command'}, so ${form} cannot take it`;
    throw errorAt('bad-variable-name', scanner.span(start), message, `Choose another name, such as my_${name}.`);
  }
  const place = quoted ? scanner.span(start + 1, scanner.position - 1) : scanner.span(start);
  reader.mark('variable', place, { defines: true });
  return { name, ...place };
}

/** A loop's body, in which its variable, if it has one, hides any command of that name. */
export function loopBody<Body extends Syntax>(reader: Reader, variable: NewName | undefined, read: () => Body): Body {
  const start = reader.scanner.position;
  const body = reader.definitions.withLocals(variable ? [variable.name] : [], read);
  if (variable) reader.reading.outline?.scopes.push({ ...reader.scanner.span(start), names: [variable] });
  return body;
}

export function readVar(reader: Reader, span: Span): Syntax {
  const { scanner } = reader;
  scanner.skipSpace();
  const start = scanner.position;
  const quoted = scanner.string();
  if (quoted !== undefined) {
    reader.mark('variable', scanner.span(start + 1, scanner.position - 1));
    return reader.named(quoted, [], scanner.span(span.start));
  }
  const dotted = scanner.match(VAR_NAME);
  if (dotted) return reader.variable(dotted, scanner.span(span.start));
  throw errorAt('bad-variable-name', span, '\\var needs a name', 'Write \\var date, or \\var "first name".');
}

const OWNERS = {
  elsif: 'a branch of \\if',
  else: 'the body of \\if, \\unless, \\case or \\for',
  case: '\\match or another \\case',
  in: '\\for',
};

/** The words that only go on with a form, each with what reads it where it stands alone. */
export const misplacedWords = (hintForBranch?: (span: Span) => string | undefined) =>
  Object.entries(OWNERS).map(([word, owner]) => {
    const read = (reader: Reader, span: Span): Syntax => {
      if (reader.hasFailed) return { kind: 'text', text: '', ...span };
      const hint = word === 'in' || word === 'case' ? variableHint(word) : hintForBranch?.(span);
      throw errorAt('misplaced-word', span, `\\${word} belongs directly after ${owner}`, hint);
    };
    return [word, read] as const;
  });

/** The error for a list that `opening` began. */
export const unclosedList = (opening: Span, closer: string): Error =>
  errorAt('unclosed', opening, `this list is never closed with ${closer}`, `End it with ${closer}`);

export function sequenceWithoutGroup({ scanner }: Reader, span: Span): Error {
  const { open, close } = scanner.delimiters;
  const hint = `Write \\seq ${open}a b c${close}. ${variableHint('seq')}`;
  return errorAt('missing-argument', span, '\\seq needs its elements in a group', hint);
}
