import { paidResult } from '../commands/paid.js';
import { fail } from '../error.js';
import { lazyPattern } from '../lazy-pattern.js';
import { remembered } from '../remembered.js';
import { entriesOf } from '../values/collections.js';
import { jsonOf } from '../values/conversions.js';
import { display } from '../values/display.js';
import { wrongType } from '../values/expect.js';
import { isTrue, kindOf } from '../values/kind.js';
import { ANIMATED_ATTRIBUTES, attributeKind } from './attribute-kinds.js';
import { escapeAttribute } from './escape.js';
import { type LinkKind, Markup } from './markup.js';
import { fitFor, toText } from './trust.js';
import { inLink } from './url.js';

const soundName = /* @__PURE__ */ lazyPattern('^[\\p{L}_][\\p{L}\\d_:-]*(?<!--)$');
const HOLDS_CODE = ['handler', 'style', 'srcdoc', 'expression', 'settings'];

type Fields = readonly (readonly [name: unknown, value: unknown])[];

/** The element is not known here, so a `content` counts as a refresh unless another field says what it is. */
function mayRefresh(fields: Fields): boolean {
  const named = (pattern: RegExp): Fields =>
    fields.filter(([name, value]) => pattern.test(display(name)) && isTrue(value));
  const equivalents = named(/^http-equiv$/i);
  if (equivalents.length > 0) return equivalents.some(([, value]) => /refresh/i.test(display(value)));
  return named(/^(name|property|itemprop)$/i).length === 0;
}

/** How an attribute's value is checked. It fails for a name that data may not choose. */
const checkOf = /* @__PURE__ */ remembered((name): LinkKind | 'text' => {
  const refuse = (fault: string): never => fail('bad-name', `the name ${JSON.stringify(name.slice(0, 40))} ${fault}`);
  if (!soundName().test(name)) refuse('is not a letter and then letters, digits, - and _');
  const lower = name.toLowerCase();
  const kind = attributeKind(lower);
  if (kind && HOLDS_CODE.includes(kind)) refuse(`would make the attribute ${lower}, which holds code`);
  if (lower === 'content') return 'refresh';
  if (ANIMATED_ATTRIBUTES.includes(lower)) return 'values';
  return kind === 'address' ? 'path' : ((kind as LinkKind | undefined) ?? 'text');
});

function written(value: unknown, check: LinkKind | 'text'): string {
  const text = toText(value);
  if (typeof text === 'string' && check === 'text') return escapeAttribute(text);
  if (typeof text === 'string' && (check === 'link' || check === 'source')) return inLink(text, check);
  const markup = typeof text === 'string' ? new Markup('mixed', text, '', [text]) : text;
  // A safe text may hold a quote of either kind, and the quotes here are not the author's.
  return (check === 'text' ? markup.inAttribute(true) : markup.inLink(check)).replaceAll('"', '&quot;');
}

/** An object's fields as attributes. True is bare; false, null and nil are left out. */
export function attributes(object: unknown): Markup {
  // What a `toJSON` hides stays hidden.
  const shown = jsonOf(object);
  const kind = kindOf(shown);
  if (kind === 'nil' || kind === 'null') return fitFor('attributes', '');
  if (kind !== 'object') wrongType('attributes', 'an object', object);
  const fields = entriesOf(shown);
  let list = '';
  for (const [key, value] of fields) {
    const name = display(key);
    // ARIA spells its states out, and reads a bare name as none.
    const isState = typeof value === 'boolean' && name.startsWith('aria-');
    if (!isTrue(value) && !isState) continue;
    const check = checkOf(name);
    list += list ? ` ${name}` : name;
    if (value !== true || isState)
      list += `="${written(value, check === 'refresh' && !mayRefresh(fields) ? 'text' : check)}"`;
  }
  return fitFor('attributes', paidResult(list));
}
