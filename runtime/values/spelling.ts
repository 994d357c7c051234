/** Whether the two differ only in letter case, and by one character or one swap of neighbours at most. */
export function areNear(first: string, second: string): boolean {
  let [a, b] = [first.toLowerCase(), second.toLowerCase()];
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return Math.max(a.length, b.length) <= 1 || (a.length === 2 && b === a[1] + a[0]);
}

/** A shorter name is near too many others, as `x` is near `y`, unless it only lacks a vowel: `nme`, `usr`. */
const SHORTEST = 4;

const consonantsOf = (name: string): string => name.replace(/[aeiou]/g, '');

const withoutMarks = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();

/** Near names that are words of their own: `late` and `date`, `line1` and `line2`, `featured` and `features`. */
const isOtherWord = (written: string, name: string): boolean =>
  written[0] !== name[0] || /\d/.test(written) || (written.endsWith('ed') && !name.endsWith('d'));

/** Whether `written` is most likely a misspelling of the field or variable `name`. */
export function isSlipFor(written: string, name: string): boolean {
  // This runs in every render where a flag is not set, and most names are ruled out here.
  if (written[0]?.toLowerCase() !== name[0]?.toLowerCase() && name[0] !== '_') return false;
  if (withoutMarks(written) === withoutMarks(name)) return true;
  const isLongEnough =
    written.length >= SHORTEST || (name.length >= SHORTEST && consonantsOf(written) === consonantsOf(name));
  return isLongEnough && areNear(written, name) && !isOtherWord(written, name);
}
