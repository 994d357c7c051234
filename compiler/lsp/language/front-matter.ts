import type { Source, Span } from '../../diagnostics/source.js';
import type { Mark } from '../../syntax/outline.js';
import type { Snapshot } from './snapshot.js';

const TOP_KEY = /^[\p{L}_][\p{L}\p{M}\p{Nd}_]*(?=[ \t]*:(?:\s|$))/gmu;

/** The reader marks it as a comment, since it writes nothing. */
export const isFrontMatter = ({ role, source, start }: Mark): boolean =>
  role === 'comment' && source.text.startsWith('---', start);

/** The names that a file's front matter gives defaults to. */
export function frontMatterNames(snapshot: Snapshot, source: Source): Span[] {
  const mark = snapshot.marksOf(source).find(isFrontMatter);
  if (!mark) return [];
  return Array.from(source.text.slice(mark.start, mark.end).matchAll(TOP_KEY), ({ 0: name, index }) => ({
    source,
    start: mark.start + index,
    end: mark.start + index + name.length,
  }));
}
