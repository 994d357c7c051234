/**
 * A pattern that is made on first use. The engine looks up a literal's `\p{…}` while it reads the file, used or not,
 * which would hold up every first render.
 */
export function lazyPattern(source: string, flags = 'u'): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
