import { spend } from '../limits.js';
import { expectInteger } from '../number/integer.js';
import { widthAt } from '../values/code-points.js';
import { expectText } from '../values/expect.js';

/** Under U+0300 only CR LF makes one character of two. */
const MAY_COMBINE = /\r|[^\0-\u02ff]/;
const WINDOW = 128;

let segmenter: Intl.Segmenter | undefined;

/** Where each character, as a reader sees them, begins. V8 copies the text for every segment, hence the windows. */
function* characterStarts(text: string): Generator<number> {
  segmenter ??= new Intl.Segmenter('en');
  yield 0;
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
    if (!last && end >= text.length) return;
    from += last;
    size = last ? WINDOW : size * 2;
  }
}

export function truncate(count: unknown, value: unknown): string {
  const most = expectInteger('truncate', count);
  const text = expectText('truncate', value);
  if (most < 1) return '';
  if (text.length <= most) return text;
  if (!MAY_COMBINE.test(text.slice(0, most + 1))) return text.slice(0, most - 1) + '…';
  let seen = 0;
  let cut = 0;
  for (const start of characterStarts(text)) {
    if (seen++ === most) return text.slice(0, cut) + '…';
    cut = start;
  }
  return text;
}
