import { MAX_LISTED } from '../limits.js';
import { entriesOf, listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { expectText } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { escapeText } from './escape.js';
import { isMarkup, isTrusted } from './is-markup.js';
import { Markup, type Text, type Trust } from './markup.js';

/** Marks HTML as trusted: it is written as it is, in any place. */
export function safe(html: string): Markup {
  const text = expectText('safe', html);
  return new Markup('safe', text, text);
}

/** Text of the template's own. `html` differs where it would not end in element text, and so is written as data. */
export const authored = (text: string, html: string = text): Markup => new Markup('authored', text, html);

/** A command's result that needs no more escaping in the place that `trust` names. */
export const fitFor = (trust: Extract<Trust, 'escaped' | 'markdown' | 'json' | 'url'>, text: string): Markup =>
  new Markup(trust, text, trust === 'json' ? escapeText(text) : text);

/** A value's display form, keeping its trust. */
export const toText = (value: unknown): Text => (isMarkup(value) ? value : display(value));

const htmlOf = (text: Text): string => (typeof text === 'string' ? escapeText(text) : text.html);

/** The texts in a row, each keeping its trust. It takes constant time in the length of those that are markup. */
export function concatenate(parts: readonly Text[]): Text {
  let text = '';
  for (const part of parts) text += typeof part === 'string' ? part : part.text;
  if (parts.every((part) => typeof part === 'string')) return text;
  let html = '';
  for (const part of parts) html += htmlOf(part);
  return new Markup(parts.every((part) => part === '' || isTrusted(part)) ? 'authored' : 'mixed', text, html, parts);
}

const WHOLE_TAG =
  /<\/?(?!script|style|title|textarea)[a-z][\w:-]*(?:\s+[\w:@.-]+(?:=(?:"[^"]*"|'[^']*'|[\w#%.-]+))?)*\s*\/?>/gi;

/** A cautious test for texts made while rendering: every tag is whole and ordinary, so element text follows. */
export const endsInText = (html: string): boolean => !/<([a-z/!?]|$)/i.test(html.replace(WHOLE_TAG, ' '));

function asAuthored(result: unknown): unknown {
  if (typeof result === 'string') return authored(result, endsInText(result) ? result : escapeText(result));
  return Array.isArray(result) ? result.map(asAuthored) : result;
}

/** A command's result, trusted if all of `inputs` are. The compiler leaves out those that are literals. */
export const derived = (result: unknown, ...inputs: unknown[]): unknown =>
  inputs.every(isTrusted) ? asAuthored(result) : result;

/** A value with every text in it as data. A part that it holds twice is visited once. */
export function withoutTrust(value: unknown, done = new Map<unknown, unknown>()): unknown {
  if (typeof value !== 'object' || done.has(value)) return done.get(value) ?? value;
  const kind = kindOf(value);
  if (kind === 'text') return `${value}`;
  if (kind === 'object') {
    const object = new Map<unknown, unknown>();
    done.set(value, object);
    for (const [key, field] of entriesOf(value)) object.set(key, withoutTrust(field, done));
    return object;
  }
  if (kind !== 'sequence' || (value as unknown[]).length > MAX_LISTED) return value;
  const list: unknown[] = [];
  done.set(value, list);
  for (const element of listOf(value)) list.push(withoutTrust(element, done));
  return list;
}
