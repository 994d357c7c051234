// What a command, macro or variable may be called.

const WORD = '[\\p{L}_][\\p{L}\\p{M}\\p{Nd}_]*';

export const NAME = new RegExp(WORD, 'uy');
export const DOTTED_NAME = new RegExp(`${WORD}(?:\\.${WORD})*`, 'uy');

/** Whether a sticky pattern matches all of `text`. */
export function matchesWhole(pattern: RegExp, text: string): boolean {
  pattern.lastIndex = 0;
  return pattern.test(text) && pattern.lastIndex === text.length;
}

const RESERVED = new Set(
  'if elsif else unless match case and or not set for in break continue var seq def delim raw use . # {'.split(' '),
);

/** Whether a name is the language's own, which no macro, parameter or pack may take. */
export const isReserved = (name: string): boolean => RESERVED.has(name);
