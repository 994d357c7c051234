import { fail } from '../error.js';
import { lazyPattern } from '../lazy-pattern.js';
import { display } from '../values/display.js';
import { attributeKind, BOOLEAN_ATTRIBUTES, kindInBrowser, localName, mayHoldValue } from './attribute-kinds.js';
import { isMarkup, isSafe } from './is-markup.js';

/** What the template has around a value in a name. */
export interface NameRule {
  readonly isTag: boolean;
  /** Each way in which the name may have begun. */
  readonly before: readonly string[];
  readonly after: string;
  /** Without a name, `<` would be text, and `="…"` would be a name itself. */
  readonly isRequired: boolean;
  readonly isXml: boolean;
  /** In a conditional comment. */
  readonly inComment?: boolean;
  /** The attributes of htmx, Alpine and Vue are refused too. */
  readonly knowsLibraries?: boolean;
}

const xmlTagStart = /* @__PURE__ */ lazyPattern('^[\\p{L}_]');
const plainName = /* @__PURE__ */ lazyPattern('^[\\p{L}\\d_-]*$');
const plainXmlName = /* @__PURE__ */ lazyPattern('^[\\p{L}\\d_:-]*$');

function faultOf(name: string, { isTag, isRequired, isXml, inComment, knowsLibraries }: NameRule): string | undefined {
  if (inComment && /--!?$/.test(name)) return 'would end the comment around it';
  if (isTag && !(isXml ? xmlTagStart() : /^[a-z]/).test(name)) return 'does not start a tag with a letter';
  if (isTag) return /^(script|style|plaintext)$/.test(localName(name)) ? `would make a <${name}> element` : undefined;
  if (!name) return isRequired ? 'leaves the attribute without a name' : undefined;
  if (isXml && /^[\d-]/.test(name)) return 'does not start with a letter';
  const kind = knowsLibraries ? attributeKind(name) : kindInBrowser(name);
  const isRefused = (kind && kind !== 'address') || (knowsLibraries && name === 'http-equiv');
  return isRefused ? `would make the attribute ${name}, which holds code or a URL` : undefined;
}

const ATTRIBUTE = /( ?)([^\s=]+)(="[^"]*")?/g;

/** A browser takes `checked="0"` as on, so what is false in a condition is left out. */
const isOff = (name: string, value = ''): boolean =>
  /^="(?:[0.]*|\[\])"$/.test(value) && BOOLEAN_ATTRIBUTES.includes(name) && !mayHoldValue(name);

/** What the `attributes` command made, in place of a name. */
function asAttributes(list: string, { isTag, before, after, isRequired, isXml }: NameRule): string {
  if (isTag || after || isRequired) fail('bad-name', 'a list of attributes needs a space on either side, inside a tag');
  const isFit = !isXml && !/(?:^| )[^\s=":]*:|="(?:[0.]*|\[\])"/.test(list);
  const fitted = isFit
    ? list
    : list
        .replace(ATTRIBUTE, (attribute, space: string, name: string, value?: string) => {
          if (!isXml && name.includes(':'))
            fail('bad-name', `the name "${name}" holds more than letters, digits, - and _`);
          if (!isXml && isOff(name.toLowerCase(), value)) return '';
          // XML has no attribute without a value.
          return isXml && !value ? `${space}${name}="${name}"` : attribute;
        })
        .trimStart();
  return before.some(Boolean) ? ` ${fitted}` : fitted;
}

/** The names that each rule has let through. A place sees few, and sees them often. */
const accepted = /* @__PURE__ */ new WeakMap<NameRule, Set<string>>();
const MOST_ACCEPTED = 256;
const LONGEST_ACCEPTED = 64;

/** A value in a tag's or attribute's name. */
export function inName(value: unknown, rule: NameRule): string {
  const text = display(value);
  if (isSafe(value)) return text;
  if (isMarkup(value) && value.trust === 'attributes') return asAttributes(text, rule);
  const known = accepted.get(rule);
  if (known?.has(text)) return text;
  const isPlain = (rule.isXml ? plainXmlName() : plainName()).test(text);
  for (const before of rule.before) {
    const fault = isPlain
      ? faultOf((before + text + rule.after).toLowerCase(), rule)
      : 'holds more than letters, digits, - and _';
    if (fault) fail('bad-name', `the name ${JSON.stringify(text.slice(0, 40))} ${fault}`);
  }
  if (text.length <= LONGEST_ACCEPTED)
    accepted.set(rule, (known && known.size < MOST_ACCEPTED ? known : new Set<string>()).add(text));
  return text;
}
