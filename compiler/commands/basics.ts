import { type Command, runtime } from './signature.js';

const VALUE = [{ name: 'value' }];
/** Stands where the compiler does the work itself, and no function is called. */
const BUILT_IN = runtime('');

/** The commands without arguments, by their values. Lowering puts the value in place of the call. */
export const CONSTANTS = new Map<Command, unknown>(
  (
    [
      ['true', true, 'boolean', 'True.'],
      ['false', false, 'boolean', 'False.'],
      ['null', null, 'null', 'Null.'],
      ['[]', [], 'sequence', 'The empty sequence.'],
      ['{}', {}, 'object', 'The empty object.'],
      ['n', '\n', 'text', 'A line feed.'],
      ['t', '\t', 'text', 'A tab.'],
      ['lbrace', '{', 'text', 'An opening brace.'],
      ['rbrace', '}', 'text', 'A closing brace.'],
    ] as const
  ).map(([name, value, type, summary]) => [
    { names: [name], parameters: [], result: [type], run: BUILT_IN, summary },
    value,
  ]),
);

export const NIL: Command = {
  names: ['nil'],
  parameters: VALUE,
  result: ['nil'],
  run: BUILT_IN,
  summary: 'Evaluates its argument, and gives nil.',
  example: ['[\\nil {unseen}]', '[]'],
};

export const LIT: Command = {
  names: ['lit'],
  parameters: VALUE,
  run: BUILT_IN,
  summary: 'Its argument, so that a literal can start a pipe.',
  example: ['\\lit "a b" | upcase', 'A B'],
};

export const DEFAULT: Command = {
  names: ['default'],
  parameters: [{ name: 'fallback' }, { name: 'value' }],
  run: runtime('withDefault'),
  trust: 'keeps',
  constantTime: true,
  summary: 'The value, or the fallback if the value is nil.',
  example: ['\\nickname | default "friend"', 'friend'],
};

export const INCLUDE: Command = {
  names: ['include'],
  parameters: [{ name: 'path', types: ['text'] }],
  options: [
    { name: 'charset', types: ['text'] },
    { name: 'raw', types: ['boolean'] },
  ],
  run: BUILT_IN,
  summary: "Another template, rendered in the caller's scope. With `raw: true`, a file's text as it is.",
};

export const BASIC_COMMANDS: readonly Command[] = [...CONSTANTS.keys(), NIL, LIT, DEFAULT, INCLUDE];
