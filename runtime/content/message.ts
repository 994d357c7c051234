import { type MessageFormatElement, type PluralElement, parse, TYPE } from '@formatjs/icu-messageformat-parser';
import { fail } from '../error.js';
import { checkLength, reserveText, spend } from '../limits.js';
import { compareNumbers } from '../number/compare.js';
import { format } from '../number/format.js';
import { expectInteger } from '../number/integer.js';
import { remembered } from '../remembered.js';
import { display } from '../values/display.js';
import { describe, expectText, wrongType } from '../values/expect.js';
import { hasField, keyIn, readField } from '../values/fields.js';
import { kindOf } from '../values/kind.js';
import { formatNumber, formatTime, numberFor, STEPS_PER_FORMAT } from './message-formats.js';
import { localeOf, supportedLocale } from './options.js';
import { cardinalsIn, ordinalsIn } from './plural.js';

type Elements = readonly MessageFormatElement[];

/** Tags are text: the result is data. */
function parseMessage(text: string, locale?: Intl.Locale): Elements {
  try {
    return parse(text, { ignoreTag: true, locale });
  } catch (cause) {
    const { message, location } = cause as Error & { location?: { start: { offset: number } } };
    const fault = location
      ? `${message.toLowerCase().replaceAll('_', ' ')}, at character ${location.start.offset + 1}`
      : message;
    fail('bad-value', `\\message needs an ICU message, but got ${describe(text)}: ${fault}`, { cause });
  }
}

const parsed = remembered(parseMessage);

/** The key is a locale, a space and a message. */
const parsedInLocale = remembered((key) => {
  const space = key.indexOf(' ');
  return parseMessage(key.slice(space + 1), new Intl.Locale(key.slice(0, space)));
});

const knownLocale = remembered(supportedLocale);

function valueIn(values: object, name: string): unknown {
  const key = keyIn(values, name);
  if (!hasField(values, key)) fail('missing-value', `\\message got no value for {${name}}`);
  return readField(values, key);
}

const textOf = (value: unknown): string => (value === null ? '' : display(value));

/** The branch for a number, and what `#` stands for in it. */
function pluralBranch(element: PluralElement, given: unknown, locale: string): [Elements, unknown] {
  const { value: name, options, offset, pluralType } = element;
  const number = numberFor(name, given);
  const count = offset ? expectInteger('message', number) - offset : number;
  const category = (pluralType === 'ordinal' ? ordinalsIn : cardinalsIn)(locale).of(count);
  const exact = Object.keys(options).find(
    (key) => key[0] === '=' && compareNumbers(Number(key.slice(1)), number) === 0,
  );
  return [(options[exact ?? category] ?? options.other).value, count];
}

// The library only parses. Its formatter would round long numbers and show times in the machine's zone.
function fillOne(element: MessageFormatElement, values: object, locale: string, count: unknown): string {
  if (element.type === TYPE.literal) return element.value;
  if (element.type === TYPE.pound) {
    spend(STEPS_PER_FORMAT);
    return format(count, locale);
  }
  const value = valueIn(values, element.value);
  switch (element.type) {
    case TYPE.number:
      return formatNumber(element, value, locale);
    case TYPE.date:
      return formatTime(element, 'dateStyle', value, locale);
    case TYPE.time:
      return formatTime(element, 'timeStyle', value, locale);
    case TYPE.select: {
      const key = textOf(value);
      reserveText(key.length);
      return fill(element.options[Object.hasOwn(element.options, key) ? key : 'other'].value, values, locale, count);
    }
    case TYPE.plural: {
      const [branch, counted] = pluralBranch(element, value, locale);
      return fill(branch, values, locale, counted);
    }
    default:
      return textOf(value);
  }
}

function fill(elements: Elements, values: object, locale: string, count?: unknown): string {
  let out = '';
  for (const element of elements) {
    const piece = fillOne(element, values, locale, count);
    reserveText(piece.length);
    out += piece;
    checkLength(out.length);
  }
  return out;
}

export function message(values: unknown, text: unknown, locale?: unknown): string {
  if (kindOf(values) !== 'object') wrongType('message', 'an object of values', values);
  const source = expectText('message', text);
  const tag = knownLocale(localeOf('message', locale));
  // Paid whether it is parsed or remembered, so that the cost does not depend on earlier renders.
  spend(source.length);
  // Only a skeleton is read differently in each locale.
  return fill(source.includes('::') ? parsedInLocale(`${tag} ${source}`) : parsed(source), values as object, tag);
}
