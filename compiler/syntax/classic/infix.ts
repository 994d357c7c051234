import type { Span } from '../../diagnostics/source.js';

const INFIX_TEST = /\\(?:els)?if\s+\\?([\w.]+)\s+(==|!=|[<>]=?)\s+("[^"]*"|[^\s{]+)\s*\{(?!.*\\if\b)/s;
const INFIX_LOOP = /\\for\s+(\w+)\s+(in)\s+([^\s{]+)\s*\{/;
const PREFIXES: Record<string, string> = { '==': '=', '!=': '/=' };

/** The second word of `\if a == 1 {…}` or `\for x in xs {…}` is taken for the body, which strands the `\else`. */
export function infixHint({ source, start }: Span): string | undefined {
  const before = source.text.slice(Math.max(0, start - 2000), start);
  const [, left, operator, right] = INFIX_TEST.exec(before) ?? INFIX_LOOP.exec(before) ?? [];
  if (!operator) return undefined;
  const head =
    operator === 'in' ? `\\for \\in ${left} ${right}` : `\\if \\${PREFIXES[operator] ?? operator} \\${left} ${right}`;
  return `The classic edition writes this as ${head} {…}. To keep it as it is, start the file with \\use modern`;
}
