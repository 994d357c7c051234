import { escapeText } from './escape.js';
import { isTrusted } from './is-markup.js';
import { Markup, type Text, type Trust } from './markup.js';
import { leavesOf } from './parts.js';
import { endsInText } from './tags.js';
import { authored, concatenate, holdsSafe, remade } from './trust.js';

const isOnePiece = ({ trust }: Markup): boolean => trust === 'placed' || trust === 'vouched';

/** A part of one of these is not fit for the place that the whole is. */
const WHOLE_OR_DATA: readonly Trust[] = ['placed', 'json', 'attributes', 'yaml', 'csv'];

function cut(leaf: Text, from: number, to: number): Text {
  const whole = `${leaf}`;
  if (from <= 0 && to >= whole.length) return leaf;
  const text = whole.slice(Math.max(from, 0), to);
  if (typeof leaf === 'string' || WHOLE_OR_DATA.includes(leaf.trust)) return text;
  const html = leaf.html === whole ? text : escapeText(text);
  return new Markup(leaf.trust, text, html, leaf.parts && [authored(text, html)]);
}

/** The stretches of `subject` between the matches. */
function stretchesOf(subject: Text, starts: readonly number[], length: number): Text[] {
  const leaves = leavesOf(subject, isOnePiece);
  let index = 0;
  let leafStart = 0;
  return [...starts, `${subject}`.length].map((to, match) => {
    const from = match === 0 ? 0 : starts[match - 1] + length;
    if (typeof subject === 'string') return subject.slice(from, to);
    const pieces: Text[] = [];
    for (; index < leaves.length; index++) {
      const leafEnd = leafStart + `${leaves[index]}`.length;
      if (leafEnd > from && leafStart < to) pieces.push(cut(leaves[index], from - leafStart, to - leafStart));
      if (leafEnd > to) break;
      leafStart = leafEnd;
    }
    return concatenate(pieces);
  });
}

/**
 * `subject` with `replacement` in place of `sought` at each of `starts`, which ascend and do not overlap.
 * Each part keeps its trust, unless a match is inside one of the author's tags: data would land there unescaped.
 */
export function splice(subject: Text, starts: readonly number[], sought: Text, replacement: Text): Text {
  if (starts.length === 0) return subject;
  const { length } = `${sought}`;
  const stretches = stretchesOf(subject, starts, length);
  const parts = [stretches[0]];
  for (let i = 1; i < stretches.length; i++) parts.push(replacement, stretches[i]);
  const spliced = concatenate(parts);
  const opensTag = typeof subject !== 'string' && !endsInText(`${sought}`);
  if (!opensTag && stretches.every((stretch) => typeof stretch === 'string' || endsInText(stretch.html)))
    return spliced;
  const isWhollyTrusted = [subject, sought, replacement].every((text) => text === '' || isTrusted(text));
  return isWhollyTrusted ? remade(`${spliced}`, holdsSafe(spliced)) : `${spliced}`;
}
