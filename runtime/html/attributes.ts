import { paidResult } from '../commands/paid.js';
import { fail } from '../error.js';
import { entriesOf } from '../values/collections.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { isTrue, kindOf } from '../values/kind.js';
import { attributeKind } from './attribute-kinds.js';
import { escapeAttribute } from './escape.js';
import { type LinkKind, Markup } from './markup.js';
import { fitFor, toText } from './trust.js';

const NAME = /^[\p{L}_][\p{L}\d_:-]*(?<!--)$/u;
const HOLDS_CODE = ['handler', 'style', 'srcdoc', 'expression', 'settings'];

type Fields = readonly (readonly [name: string, value: unknown])[];

/** The element is not known here, so a `content` counts as a refresh unless another field says what it is. */
function mayRefresh(fields: Fields): boolean {
  const equivalents = fields.filter(([name]) => /^http-equiv$/i.test(name));
  if (equivalents.length > 0) return equivalents.some(([, value]) => /refresh/i.test(display(value)));
  return !fields.some(([name]) => /^(name|property|itemprop)$/i.test(name));
}

function checkOf(name: string, fields: Fields): LinkKind | undefined {
  const refuse = (fault: string): never => fail('bad-name', `the name ${JSON.stringify(name.slice(0, 40))} ${fault}`);
  if (!NAME.test(name)) refuse('is not a letter and then letters, digits, - and _');
  const lower = name.toLowerCase();
  const kind = attributeKind(lower);
  if (kind && HOLDS_CODE.includes(kind)) refuse(`would make the attribute ${lower}, which holds code`);
  if (lower === 'content' && mayRefresh(fields)) return 'refresh';
  if (/^(from|to|by|values)$/.test(lower)) return 'values';
  return kind === 'address' ? 'path' : (kind as LinkKind | undefined);
}

function written(value: unknown, check: LinkKind | undefined): string {
  const text = toText(value);
  if (typeof text === 'string' && !check) return escapeAttribute(text);
  const markup = typeof text === 'string' ? new Markup('mixed', text, '', [text]) : text;
  // A safe text may hold a quote of either kind, and the quotes here are not the author's.
  return (check ? markup.inLink(check) : markup.inAttribute(true)).replaceAll('"', '&quot;');
}

/** An object's fields as attributes. True is bare; false, null and nil are left out. */
export function attributes(object: unknown): Markup {
  const kind = kindOf(object);
  if (kind === 'nil' || kind === 'null') return fitFor('attributes', '');
  if (kind !== 'object') wrongType('attributes', 'an object', object);
  const fields = entriesOf(object)
    .filter(([, value]) => isTrue(value))
    .map(([key, value]) => [display(key), value] as const);
  const list = fields.map(([name, value]) => {
    const check = checkOf(name, fields);
    return value === true ? name : `${name}="${written(value, check)}"`;
  });
  return fitFor('attributes', paidResult(list.join(' ')));
}
