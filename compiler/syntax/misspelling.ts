import { CORE, PACKS, PIPE_ONLY } from '../commands/table.js';

/** Whether the two differ only in letter case, and by one character or one swap of neighbours at most. */
function areNear(first: string, second: string): boolean {
  let [a, b] = [first.toLowerCase(), second.toLowerCase()];
  while (a && a[0] === b[0]) [a, b] = [a.slice(1), b.slice(1)];
  while (a && a.at(-1) === b.at(-1)) [a, b] = [a.slice(0, -1), b.slice(0, -1)];
  return Math.max(a.length, b.length) <= 1 || (a.length === 2 && b === a[1] + a[0]);
}

/** A shorter word is near too many names. */
const SHORTEST = 4;

/** The hint for an unknown name after a pipe, if it looks like a built-in command's. */
export function suggestCommand(name: string): string | undefined {
  const [pack] = [...PACKS].find(([, { commands }]) => commands.some(({ names }) => names.includes(name))) ?? [];
  if (pack) return `It is in a pack: start the template with \\use ${pack}.`;
  const near = name.length >= SHORTEST && [...CORE.keys(), ...PIPE_ONLY.keys()].find((known) => areNear(name, known));
  return near ? `Did you mean ${near}?` : undefined;
}
