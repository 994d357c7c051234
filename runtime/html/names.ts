import { fail } from '../error.js';
import { display } from '../values/display.js';
import { isSafe } from './is-markup.js';

export type AttributeKind = 'handler' | 'style' | 'srcdoc' | 'link' | 'source' | 'sources';

const KINDS: Record<string, AttributeKind> = {
  style: 'style',
  srcdoc: 'srcdoc',
  srcset: 'sources',
  imagesrcset: 'sources',
  src: 'source',
  poster: 'source',
  background: 'source',
  href: 'link',
  action: 'link',
  formaction: 'link',
  cite: 'link',
  data: 'link',
  ping: 'link',
  longdesc: 'link',
  manifest: 'link',
  codebase: 'link',
};

export const SPECIAL_ATTRIBUTES: readonly string[] = /* @__PURE__ */ Object.keys(KINDS);

const localName = (name: string): string => name.slice(name.lastIndexOf(':') + 1);

/** What an attribute holds, if more than text. The name is in lower case; a prefix such as `xlink:` changes nothing. */
export function attributeKind(name: string): AttributeKind | undefined {
  if (/^on./.test(name)) return 'handler';
  return Object.hasOwn(KINDS, localName(name)) ? KINDS[localName(name)] : undefined;
}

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
}

function faultOf(name: string, { isTag, isRequired, isXml, inComment }: NameRule): string | undefined {
  if (inComment && /--!?$/.test(name)) return 'would end the comment around it';
  if (isTag && !(isXml ? /^[\p{L}_]/u : /^[a-z]/).test(name)) return 'does not start a tag with a letter';
  if (isTag) return /^(script|style|plaintext)$/.test(localName(name)) ? `would make a <${name}> element` : undefined;
  if (!name) return isRequired ? 'leaves the attribute without a name' : undefined;
  if (isXml && /^[\d-]/.test(name)) return 'does not start with a letter';
  return attributeKind(name) && `would make the attribute ${name}, which holds code or a URL`;
}

/** A value in a tag's or attribute's name. */
export function inName(value: unknown, rule: NameRule): string {
  const text = display(value);
  if (isSafe(value)) return text;
  const isPlain = (rule.isXml ? /^[\p{L}\d_:-]*$/u : /^[\p{L}\d_-]*$/u).test(text);
  for (const before of rule.before) {
    const fault = isPlain
      ? faultOf((before + text + rule.after).toLowerCase(), rule)
      : 'holds more than letters, digits, - and _';
    if (fault) fail('bad-name', `the name ${JSON.stringify(text.slice(0, 40))} ${fault}`);
  }
  return text;
}
