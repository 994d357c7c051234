import { NAME } from '../../commands/names.js';
import { errorAt } from '../../diagnostics/diagnostic.js';
import { replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import { misplacedWords, newName, readVar } from '../forms.js';
import { KEYWORDS } from '../reader.js';
import { written } from '../scanner.js';
import type { Jump, Logic, Syntax } from '../tree.js';
import { required } from './calls.js';
import { readSequence } from './collections.js';
import type { Modern } from './grammar.js';
import { textAfterValue } from './slips.js';
import { skipToPiece } from './spacing.js';
import { logic, readOperand } from './tests.js';

type Form = (reader: Modern, span: Span) => Syntax;

const WHOLE_NAME = new RegExp(`${NAME.source}(?![\\p{L}\\p{M}\\p{Nd}_.[-])`, 'uy');
const EQUALS = /[ \t]*[:=][ \t]*/y;
/** What may follow the command delimiter after a value: a name, a comment or a second call's brace. */
const INSTRUCTION_START = /[\p{L}_#{]|[^\s\w\\]{1,2}[ \t]+[\w\\"(]\S*[ \t]+[\w\\"(]/uy;

function endsValue({ scanner }: Modern): boolean {
  if (scanner.atEnd || scanner.delimiter === 'close' || scanner.peek(/[\r\n]/y)) return true;
  const from = scanner.position;
  const isInstruction = scanner.take(scanner.delimiters.command) && scanner.peek(INSTRUCTION_START) !== undefined;
  scanner.position = from;
  return isInstruction;
}

const readSet: Form = (reader, span) => {
  const { scanner } = reader;
  const { name } = newName(
    reader,
    span,
    () => scanner.match(WHOLE_NAME) ?? scanner.word(),
    (word) => !KEYWORDS.has(word),
  );
  const afterName = scanner.position;
  if (scanner.match(EQUALS)) {
    const sign = scanner.span(afterName);
    const message = `the value follows the name without ${written(sign).trim()}`;
    reader.report(errorAt('stray-text', sign, message, `Write ${written(span)} ${name} value`, [replacing(sign, ' ')]));
  }
  if (!skipToPiece(reader, span.start) && scanner.delimiter !== 'open') {
    throw errorAt(
      'missing-argument',
      span,
      `${written(span)} needs a value on its line`,
      `Write ${written(span)} ${name} value`,
    );
  }
  const start = scanner.position;
  const value = readOperand(reader, span, 'a name and a value', true);
  const end = scanner.position;
  scanner.skipBlanks();
  if (!reader.context.isEnclosed && !endsValue(reader)) reader.report(textAfterValue(reader, name, start));
  scanner.position = end;
  reader.definitions.markAssigned(name);
  return { kind: 'set', name, value, ...span };
};

const prefixLogic =
  (kind: Logic['kind'], count: number): Form =>
  (reader, span) => {
    const what = count === 1 ? 'a value' : 'two values';
    return logic(
      kind,
      Array.from({ length: count }, () => required(reader, span, what)),
      span,
    );
  };

const jump =
  (kind: Jump['kind']): Form =>
  (reader, span) => {
    if (!reader.context.canJump && !reader.hasFailed) {
      reader.report(errorAt('misplaced-jump', span, `${written(span)} is not in the body of a loop of its own`));
    }
    return { kind, keepsOutput: true, ...span };
  };

/** The reserved words that make a statement without a body, each with what reads it, from after the name. */
export const FORMS: ReadonlyMap<string, Form> = new Map<string, Form>([
  ['and', prefixLogic('and', 2)],
  ['or', prefixLogic('or', 2)],
  ['not', prefixLogic('not', 1)],
  ['set', readSet],
  ['var', readVar],
  ['seq', readSequence],
  ['break', jump('break')],
  ['continue', jump('continue')],
  ...misplacedWords(),
]);
