// The hint for a `wrong-type` error, chosen by what the command wanted and what it got. It is read from the message,
// which the runtime's `wrongType` words, so that compiled modules need not carry any of this.
import type { Edition } from '../source.js';

type Wanted = 'number' | 'text' | 'timestamp' | 'sequence' | 'object' | 'boolean';
/** `digits` and `iso` are texts that read as a number and as a date. `instance` is an object with a text of its own. */
type Got = Wanted | 'digits' | 'iso' | 'instance' | 'nil' | 'null';

interface Mismatch {
  readonly command: string;
  readonly needs: string;
  /** In the order that `needs` names them. */
  readonly wanted: readonly Wanted[];
  readonly got: readonly Got[];
  readonly texts: readonly string[];
}

const MESSAGE = /^\\(\S+) needs (.*?), but got (.*)$/s;
const VALUE = /(an object with )?the text "((?:\\.|[^"\\])*)"|number|timestamp|sequence|object|nil|null|true|false/g;
const WANTED = /number|text|timestamp|sequence|object|true|character/g;

function kindOfText(text: string, isInstance: boolean): Got {
  if (/^[+-]?\d+(\.\d+)?$/.test(text)) return 'digits';
  if (/^\d{4}-\d\d-\d\d/.test(text)) return 'iso';
  return isInstance ? 'instance' : 'text';
}

const ALIASES: Record<string, Wanted> = { true: 'boolean', false: 'boolean', character: 'text' };

function read(reason: string): Mismatch | undefined {
  const [, command, needs, values] = MESSAGE.exec(reason) ?? [];
  if (!command) return undefined;
  const found = [...values.matchAll(VALUE)];
  return {
    command,
    needs,
    wanted: (needs.match(WANTED) ?? []).map((word) => ALIASES[word] ?? word),
    got: found.map(([word, instance, text]) =>
      text === undefined ? (ALIASES[word] ?? word) : kindOfText(text, !!instance),
    ),
    texts: found.flatMap(([, instance, text]) => (text === undefined || instance ? [] : [text])),
  };
}

const TO_NUMBER = 'Convert it to a number first: {\\price | number}';
const TO_TIMESTAMP = 'Read it as a timestamp first: {\\when | timestamp}';
const PICK_FIELD = "Give it one of the object's fields: \\item.name";
const SPLIT = 'Cut the text into pieces first: {\\tags | split ","}';
const WRAP = 'Make a sequence of one value with \\seq {\\value}';
const CHOOSE = 'True and false convert to nothing; choose a value by them: {\\if paid {\\total} \\else {\\due}}';

const ADVICE: Record<Wanted, Partial<Record<Got, string>>> = {
  number: {
    number: 'Round it first: {\\count | round}',
    digits: TO_NUMBER,
    text: 'This text is no number. Only one such as "12" or "-1.50" can be converted: {\\price | number}',
    iso: 'A date is no number. For a part of it, write {\\when | date "y" | number}',
    timestamp: 'A timestamp is no number. For a part of it, write {\\when | date "y" | number}',
    sequence: 'For its length write {\\items | size}, and for its total {\\items | sum}',
    object: "Give it one of the object's fields: \\item.price",
    instance: "Give it one of the object's fields: \\item.price",
    boolean: CHOOSE,
  },
  text: {
    number: 'Convert it to text first: {\\count | string}',
    boolean: 'Convert it to text first: {\\paid | string}',
    timestamp: 'Make a text of it first: {\\when | date "d MMMM y"}',
    sequence: 'Join its elements first, {\\tags | join ", "}, or take them one by one with map or \\for',
    object: PICK_FIELD,
  },
  timestamp: {
    number: 'Read milliseconds since 1970 as a timestamp first: {\\when | timestamp}',
    digits: 'Read milliseconds since 1970 as a timestamp first: {\\when | number | timestamp}',
    iso: TO_TIMESTAMP,
    text: TO_TIMESTAMP,
    sequence: 'Give it one of the elements: {\\dates | head}',
    object: "Give it one of the object's fields: \\item.created",
    boolean: 'Test for a date first: \\if when {\\when | date "y"}',
  },
  sequence: {
    text: SPLIT,
    digits: SPLIT,
    iso: SPLIT,
    number: 'To count up to it, make a range: {\\.. 1 \\count}',
    object: "For the object's fields, write {\\item | entries}, {\\item | keys} or {\\item | values}",
    instance: WRAP,
    timestamp: WRAP,
    boolean: WRAP,
  },
  object: {
    sequence: 'Give it one of the elements, {\\items | head}, or loop over them with \\for',
    text: 'A text has no fields. If it is JSON, parse it before rendering',
  },
  boolean: {},
};

const ANY_VALUE: Partial<Record<Wanted, string>> = {
  object: 'Give it an object from the data, or make one: \\{name \\value}',
  boolean: 'Write true or false, without quotes',
};

const FALLBACKS: Partial<Record<Wanted, string>> = { number: '0', text: '""', sequence: '\\[]', object: '\\{}' };

const ORDERINGS = ['<', '<=', '>', '>='];

function forNothing(command: string, wanted: Wanted, isNull: boolean, edition: Edition): string {
  const keepsNull = isNull && edition === 'classic';
  const problem = keepsNull
    ? 'The value is null, which ifEmpty replaces and default does not.'
    : `The value is missing${edition === 'classic' ? '' : ' or null'}: check the spelling.`;
  const fallback = FALLBACKS[wanted];
  const replace = fallback && `give it a fallback: {\\value | ${keepsNull ? 'ifEmpty' : 'default'} ${fallback}}`;
  if (edition === 'modern' && ORDERINGS.includes(command)) {
    const test = `test it first: \\if value != \\null and value ${command} limit {…}`;
    return `${problem} If it is optional, ${test}${replace ? `, or ${replace}` : ''}`;
  }
  return `${problem} If it is optional, ${replace ?? 'test it first: \\if value {…}'}`;
}

const isNothing = (got: Got): boolean => got === 'nil' || got === 'null';

function forSum([got]: readonly Got[], edition: Edition): string {
  if (got === 'object' || got === 'instance') return 'Pick the field to add up: {\\lines | map price | sum}';
  if (got === 'sequence') return 'Join the inner sequences first: {\\rows | flatten | sum}';
  if (got === 'boolean') return 'To count the elements that pass a test, write {\\lines | filter paid | size}';
  if (!isNothing(got)) return 'Convert each element: {\\prices | map {\\_ | number} | sum}';
  const replacing = got === 'null' && edition === 'classic' ? 'ifEmpty' : 'default';
  return `Check the field's spelling. If some elements have none, write {\\lines | map {\\_.price | ${replacing} 0} | sum}`;
}

function forSort({ needs, got }: Mismatch): string | undefined {
  if (needs.startsWith('objects')) return 'These elements have no fields, so leave out on: {\\tags | sort}';
  if (!needs.startsWith('values')) return undefined;
  const conversion = got.includes('timestamp') ? 'timestamp' : got.includes('digits') ? 'number' : 'string';
  return `Give them one type in the data, or convert each: {\\values | map {\\_ | ${conversion}} | sort}`;
}

const isText = (got: Got): boolean => got === 'text' || got === 'digits' || got === 'iso';

/** Of two values, the one that is most likely wrong, and what it should be. */
function oddOne({ command, wanted, got }: Mismatch): [Wanted, Got] {
  const other = (kind: Got): Got => got.find((one) => one !== kind) ?? kind;
  const nonText = got.find((one) => !isText(one) && one !== 'instance');
  if (command === 'append' || command === 'contains') return ['text', nonText ?? got[0]];
  if (got.includes('number')) return [wanted.includes('number') ? 'number' : wanted[0], other('number')];
  if (got.includes('timestamp') && wanted.includes('timestamp')) return ['timestamp', other('timestamp')];
  if (got.some(isText) && wanted.includes('text') && nonText) return ['text', nonText];
  return [wanted[0], got[0]];
}

/** For `min` and `max`, which other languages give a sequence. Undefined for any other command. */
function extremeHint(command: string): string | undefined {
  if (command !== 'min' && command !== 'max') return undefined;
  const [extreme, end] = command === 'min' ? ['least', 'head'] : ['greatest', 'last'];
  return `It compares two numbers. For the ${extreme} element of a sequence, write {\\items | sort | ${end}}`;
}

/** Where the command tells more of what was meant than the type that it wants. */
function forCommand(command: string, wrong: Got, edition: Edition): string | undefined {
  const isModern = edition === 'modern';
  if (wrong === 'sequence') return extremeHint(command);
  if (command === '+' && wrong === 'text')
    return 'To join a text and a number, write them side by side: {\\name}{\\count}';
  if (wrong !== 'number') return undefined;
  if (command === 'for' && isModern) return 'To count up to it, write \\for i in 1 | range count {…}';
  if (command !== 'isEmpty' && command !== 'nonEmpty') return undefined;
  return `A number is never empty. Compare it with zero: \\if ${isModern ? 'count == 0' : '\\= \\count 0'} {…}`;
}

function hintFor(mismatch: Mismatch, edition: Edition): string | undefined {
  const { command, needs, got, texts } = mismatch;
  if (needs.endsWith('each element')) return forSum(got, edition);
  const special = command === 'sort' && forSort(mismatch);
  if (special) return special;
  const [wanted, wrong] = got.length > 1 ? oddOne(mismatch) : [mismatch.wanted[0], got[0]];
  const nothing = got.find(isNothing);
  if (nothing) return forNothing(command, wanted, nothing === 'null', edition);

  const hints = [forCommand(command, wrong, edition) ?? ADVICE[wanted]?.[wrong] ?? ANY_VALUE[wanted]];
  const word = wrong === 'text' && edition === 'classic' && texts.find((text) => /^[a-z_][\w.]*$/i.test(text));
  if (word) hints.push(`A bare word is text; for the variable write \\${word}`);
  return hints.filter(Boolean).join('. ') || undefined;
}

/** Undefined where nothing better can be said than what the catalogue does. */
export function wrongTypeHint(reason: string, edition: Edition): string | undefined {
  const mismatch = read(reason);
  if (!mismatch?.got.length) return undefined;
  const hint = hintFor(mismatch, edition);
  // In the head of a modern condition or loop, a brace would be taken for the body.
  const isInHead = edition === 'modern' && (mismatch.command === 'for' || ORDERINGS.includes(mismatch.command));
  return isInHead ? hint?.replace(/\{\\(\w+ \| [^{}]*)\}/g, '($1)') : hint;
}
