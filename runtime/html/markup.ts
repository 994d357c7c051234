import { KIND } from '../values/kind.js';
import { escapeText } from './escape.js';
import { partsInLink } from './link.js';
import type { LinkKind, Marked, Text, Trust } from './marked.js';
import { partsInAttribute } from './parts.js';

export type { LinkKind, Text, Trust };

/**
 * Writers reach a marked text only through its members, so a module that
 * makes none bundles none of this, and takes those of another copy of the runtime.
 */
export class Markup implements Marked {
  constructor(
    readonly trust: Trust,
    readonly text: string,
    /** If it is left out, it is the escaped text. Much JSON is never written as that. */
    private known?: string,
    readonly parts?: readonly Text[],
  ) {}

  get html(): string {
    this.known ??= escapeText(this.text);
    return this.known;
  }

  get [KIND](): 'text' {
    return 'text';
  }

  toString(): string {
    return this.text;
  }

  inAttribute(quotes: boolean): string {
    return partsInAttribute(this, quotes);
  }

  inLink(kind: LinkKind): string {
    return partsInLink(this, kind);
  }
}
