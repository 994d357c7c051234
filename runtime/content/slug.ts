import { paidResult } from '../commands/paid.js';
import { spend } from '../limits.js';
import { expectText } from '../values/expect.js';

const BEYOND_ASCII = /[^\0-\x7f]/;
/** Without these, a text has only Latin letters in one piece, and punctuation, so all its accents go. */
const BEYOND_LATIN = /[^\0-\u024f\u2010-\u2027]/;
/** The marks on a Latin letter, or on no letter at all, as in an emoji. */
const DROPPED_MARKS = /(?<![\p{L}\p{M}])\p{M}+|(?<=\p{Script=Latin})\p{M}+/gu;
/** Normalising sorts a run of marks in quadratic time. Unicode's stream-safe form allows thirty. */
const EXCESS_MARKS = /(\p{M}{30})\p{M}+/gu;

// Unicode does not take a stroke apart from its letter, as it does other accents.
const STROKED = /[øłđħŧı]/g;
const UNSTROKED: Record<string, string> = { ø: 'o', ł: 'l', đ: 'd', ħ: 'h', ŧ: 't', ı: 'i' };

const unstroked = (text: string): string => text.replace(STROKED, (letter) => UNSTROKED[letter]);

function withoutAccents(text: string): string {
  if (!BEYOND_LATIN.test(text)) return unstroked(text.normalize('NFD').replace(/[\u0300-\u036f]/g, ''));
  return unstroked(text.replace(EXCESS_MARKS, '$1').normalize('NFD').replace(DROPPED_MARKS, '')).normalize();
}

export function slug(value: unknown): string {
  const text = expectText('slug', value).toLowerCase();
  // Its passes over a text take about as long for each character as a command does.
  spend(text.length);
  const dashed = BEYOND_ASCII.test(text)
    ? withoutAccents(text).replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    : text.replace(/[^a-z\d]+/g, '-');
  return paidResult(dashed.slice(dashed[0] === '-' ? 1 : 0, dashed.endsWith('-') ? -1 : undefined));
}
