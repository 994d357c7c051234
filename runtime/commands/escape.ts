import type { Markup } from '../html/markup.js';
import { fitFor } from '../html/trust.js';
import { checkLength, spend } from '../limits.js';
import { expectText } from '../values/expect.js';

const NAMED: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\\': '&bsol;',
  '{': '&lcub;',
  '}': '&rcub;',
};

export const numericEntity = (character: string): string => `&#${character.codePointAt(0)};`;

const entityOf = (character: string): string => NAMED[character] ?? numericEntity(character);

/** `text` with an entity for each match of the global `pattern`. */
export function escapeMatches(text: string, pattern: RegExp, entity: (character: string) => string): Markup {
  let out = '';
  let from = 0;
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    out += text.slice(from, match.index) + entity(match[0]);
    from = pattern.lastIndex;
    spend(1);
    checkLength(out.length);
  }
  return fitFor('escaped', out + text.slice(from));
}

export const escapeHtml = (text: unknown): Markup =>
  escapeMatches(expectText('escape', text), /[&<>"'\\{}\x80-\u{10ffff}]/gu, entityOf);

export const escapeOnce = (text: unknown): Markup =>
  escapeMatches(
    expectText('escapeOnce', text),
    /&(?![A-Za-z][A-Za-z\d]*;|#\d+;|#[xX][\dA-Fa-f]+;)|[<>"'\\{}\x80-\u{10ffff}]/gu,
    entityOf,
  );
