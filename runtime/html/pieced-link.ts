import { KIND } from '../values/kind.js';
import { displayNumber } from '../values/number-text.js';
import { URL_SPECIALS } from './link.js';
import type { LinkKind, Marked, Text, Trust } from './marked.js';
import { authored, concatenate, toText } from './trust.js';
import { isAllowedUrl, percentEncode } from './url.js';

/** The author's part of a URL. None of it needs escaping, and no reference stands before its query. */
export interface LinkPlan {
  /** Before, between and after the values. */
  readonly texts: readonly string[];
  /** For each value: whether the author has begun a query before it. */
  readonly inQuery: readonly boolean[];
}

const SETTLED = /^(?:\/|https?:\/\/)[^"#&'<>?]*$/;
const OTHER_SCHEME_IN_LIST = /(?:^|[\0- ,])(?!https?:)[a-z][\w+.-]*:/i;
/** A value with one of these could end a candidate of a list, and so its query. */
const SPECIALS_IN_LIST = /[\0- "#&'<>?]/;

/** A URL of texts and values in a row. It is a stored group in all but speed: that is built only if plain joining will not do. */
class PiecedLink implements Marked {
  #group: Marked | undefined;

  constructor(
    private readonly plan: LinkPlan,
    private readonly values: readonly unknown[],
  ) {}

  get #whole(): Marked {
    const { values } = this;
    this.#group ??= concatenate(
      this.plan.texts.flatMap((text, i) => (i < values.length ? [authored(text), toText(values[i])] : authored(text))),
    ) as Marked;
    return this.#group;
  }

  get [KIND](): 'text' {
    return 'text';
  }

  get trust(): Trust {
    return this.#whole.trust;
  }

  get text(): string {
    return this.#whole.text;
  }

  get html(): string {
    return this.#whole.html;
  }

  get parts(): readonly Text[] | undefined {
    return this.#whole.parts;
  }

  toString(): string {
    return this.text;
  }

  inAttribute(quotes: boolean): string {
    return this.#whole.inAttribute(quotes);
  }

  inLink(kind: LinkKind): string {
    return this.#joined(kind) ?? this.#whole.inLink(kind);
  }

  #joined(kind: LinkKind): string | undefined {
    const { values } = this;
    const { texts, inQuery } = this.plan;
    const specials = kind === 'sources' ? SPECIALS_IN_LIST : URL_SPECIALS;
    let isSettled = kind === 'path';
    let url = texts[0];
    for (let i = 0; i < values.length; i++) {
      const value = values[i];
      if (typeof value !== 'string' && typeof value !== 'number') return undefined;
      const text = typeof value === 'string' ? value : displayNumber(value);
      if (!url && kind !== 'sources' && SETTLED.test(text)) isSettled = true;
      else if (!inQuery[i] && text === value && specials.test(text)) return undefined;
      url += (inQuery[i] ? percentEncode(text) : text) + texts[i + 1];
    }
    if (kind === 'sources') return OTHER_SCHEME_IN_LIST.test(url) ? undefined : url;
    return isSettled || isAllowedUrl(url, false) ? url : undefined;
  }
}

export const linkOf = (plan: LinkPlan, values: readonly unknown[]): Marked => new PiecedLink(plan, values);
