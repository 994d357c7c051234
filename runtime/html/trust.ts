import { paidToEscape } from '../commands/paid.js';
import { MAX_LISTED } from '../limits.js';
import { entriesOf, listOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { expectText } from '../values/expect.js';
import { kindOf } from '../values/kind.js';
import { escapeText } from './escape.js';
import { isMarkup, isTrusted } from './is-markup.js';
import { Markup, type Text, type Trust } from './markup.js';
import { leavesOf } from './parts.js';
import { endsInText, wholeTagsOf } from './tags.js';

/** Marks HTML as trusted: it is written as it is, in any place. */
export function safe(html: string): Markup {
  const text = expectText('safe', html);
  return new Markup('safe', text, text);
}

/** Text of the template's own. `html` differs where it would not end in element text, and so is written as data. */
export const authored = (text: string, html: string = text): Markup => new Markup('authored', text, html);

/** A command's result that needs no more escaping in the place that `trust` names. */
export const fitFor = (
  trust: Exclude<Trust, 'authored' | 'safe' | 'vouched' | 'mixed' | 'placed'>,
  text: string,
): Markup => new Markup(trust, text, trust === 'escaped' || trust === 'markdown' || trust === 'url' ? text : undefined);

/** A value's display form, keeping its trust. */
export const toText = (value: unknown): Text => (isMarkup(value) ? value : display(value));

const htmlOf = (text: Text): string => (typeof text === 'string' ? escapeText(paidToEscape(text)) : text.html);

/** The texts in a row, each keeping its trust. It takes constant time in the length of those that are markup. */
export function concatenate(parts: readonly Text[]): Text {
  let text = '';
  let hasMarkup = false;
  let isAuthored = true;
  for (const part of parts) {
    text += typeof part === 'string' ? part : part.text;
    hasMarkup ||= typeof part !== 'string';
    isAuthored &&= typeof part === 'string' ? !part : isTrusted(part);
  }
  if (!hasMarkup) return text;
  let html = '';
  for (const part of parts) html += htmlOf(part);
  return new Markup(isAuthored ? 'authored' : 'mixed', text, html, parts);
}

/** Whether a text holds what someone vouched for, which may be data that was escaped or cleaned. */
export const holdsSafe = (text: Text): boolean =>
  leavesOf(text, ({ trust }) => trust === 'vouched').some(
    (leaf) => typeof leaf !== 'string' && (leaf.trust === 'safe' || leaf.trust === 'vouched'),
  );

/** A trusted text that was made while rendering. */
export function remade(text: string, isVouched: boolean): Markup {
  const markup = authored(text, endsInText(text) ? text : escapeText(text));
  return isVouched ? new Markup('vouched', text, markup.html, [markup]) : markup;
}

const spelling = (tag: string): string => tag.toUpperCase().replace(/\s+/g, ' ');

/** Whether each tag in `result` stands in `inputs` too, in the same order. */
function makesNoTags(result: unknown, inputs: readonly Markup[]): boolean {
  const tagsOf = (html: string): string[] => wholeTagsOf(html)?.map(spelling) ?? [];
  const known = inputs.flatMap(({ html }) => tagsOf(html));
  const texts = [result].flat().filter((value) => typeof value === 'string');
  let next = 0;
  for (const tag of texts.flatMap(tagsOf)) {
    next = known.indexOf(tag, next) + 1;
    if (next === 0) return false;
  }
  return true;
}

/**
 * A command's result, trusted if all of `inputs` are. The compiler leaves out those that are literals.
 * Nobody vouched for a tag that the command made, as `unescape` or `reverse` can from the data in a safe text.
 */
export function derived(result: unknown, ...inputs: unknown[]): unknown {
  return typeof inputs[0] === 'string' || !inputs.every(isTrusted) ? result : withTrustOf(inputs as Markup[], result);
}

function withTrustOf(inputs: readonly Markup[], result: unknown): unknown {
  const isVouched = inputs.some(holdsSafe);
  if (isVouched && !makesNoTags(result, inputs)) return result;
  const trusted = (value: unknown): unknown =>
    typeof value === 'string' ? remade(value, isVouched) : Array.isArray(value) ? value.map(trusted) : value;
  return trusted(result);
}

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
