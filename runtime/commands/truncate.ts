import { spend } from '../limits.js';
import { expectInteger } from '../number/integer.js';
import { widthAt } from '../values/code-points.js';
import { expectText } from '../values/expect.js';

/**
 * As a class in a pattern, characters between any two of which there is a boundary. So most text in Latin,
 * Greek, Cyrillic, Hebrew, Arabic, Chinese, Japanese or Korean needs no segmenter, which is hundreds of times slower.
 * With any more ranges, V8 would search a table for each character.
 */
const SIMPLE =
  '\0-\f\x0e-\u02ff\u0370-\u0482\u048a-\u058f\u05d0-\u05ff\u061d-\u064a\u0671-\u06d5\u1e00-\u200b\u200e-\u20cf\u2100-\u2cee\u3000-\u3029\u3030-\u3098\u309b-\u9fff\uac00-\ud7a3\uff00-\uff9d';
const MAY_COMBINE = /* @__PURE__ */ new RegExp('[^' + SIMPLE + ']');
/** A stretch for the segmenter ends at three in a row: starting it again costs as much as they do. */
const SIMPLE_RUN = /* @__PURE__ */ new RegExp('[' + SIMPLE + '](?=[' + SIMPLE + ']{2})', 'g');
/** A pictograph, other than a skin tone, to which nothing is joined. */
const LONE_EMOJI = /* @__PURE__ */ new RegExp('[\u{1f300}-\u{1f3fa}\u{1f400}-\u{1faff}](?![^' + SIMPLE + '])', 'uy');
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/** Where each character, as a reader sees them, ends. V8 copies the text for every segment, hence the windows. */
function* segmentEnds(text: string): Generator<number> {
  segmenter ??= new Intl.Segmenter('en');
  for (let from = 0, size = WINDOW; ; ) {
    const end = from + size + widthAt(text, from + size);
    let last = 0;
    for (const { index } of segmenter.segment(text.slice(from, end))) {
      if (!index) continue;
      last = index;
      spend(4);
      yield from + index;
      if (size > WINDOW) break;
    }
    if (!last && end >= text.length) return yield text.length;
    from += last;
    size = last ? WINDOW : size * 2;
  }
}

/** The offset of the end of `count` characters from the boundary `start`, or the text's length if it has fewer. */
function skip(text: string, start: number, count: number): number {
  let at = start;
  let left = count;
  while (left > 0 && at < text.length) {
    const simple = text.slice(at, at + left + 1).search(MAY_COMBINE);
    if (simple < 0) return Math.min(at + left, text.length);
    LONE_EMOJI.lastIndex = at + simple;
    if (simple < left && LONE_EMOJI.test(text)) {
      at = LONE_EMOJI.lastIndex;
      left -= simple + 1;
      continue;
    }
    // The character before it may be what it joins.
    const passed = Math.max(simple - 1, 0);
    const from = at + passed;
    left -= passed;
    SIMPLE_RUN.lastIndex = from;
    const to = SIMPLE_RUN.test(text) ? SIMPLE_RUN.lastIndex : text.length;
    for (const end of segmentEnds(text.slice(from, to))) {
      at = from + end;
      if (--left === 0) break;
    }
  }
  return at;
}

export function truncate(count: unknown, value: unknown): string {
  const most = expectInteger('truncate', count);
  const text = expectText('truncate', value);
  if (most < 1) return '';
  if (text.length <= most) return text;
  if (!MAY_COMBINE.test(text.slice(0, most + 1))) return text.slice(0, most - 1) + '…';
  const cut = skip(text, 0, most - 1);
  return skip(text, cut, 1) < text.length ? text.slice(0, cut) + '…' : text;
}
