/** What matching a regular expression at one position can cost. */
interface Effort {
  /** How many paths its alternatives and optional parts make. */
  readonly ways: number;
  /** The most repeats on one path that may be tried at every length. */
  readonly depth: number;
}

const LONGEST_PATTERN = 256;
const MOST_WAYS = 64;

const ESCAPE = /\\(?:[pPu]\{[^}]*\}|ud[89ab]..\\ud[c-f]..|u....|x..|c.|.)/;
const TOKEN = /(\((?:\?(?:<?[=!]|<[^>]*>|[^:]*:))?|ESCAPE|\[(?:\\.|[^\]\\])*\]|.)([*+?]|\{[\d,]+\})?\??/;

interface Token {
  readonly atom: string;
  readonly quantifier: string | undefined;
}

const tokensOf = (source: string): Token[] =>
  Array.from(
    source.matchAll(new RegExp(TOKEN.source.replace('ESCAPE', ESCAPE.source), 'gisu')),
    ([, atom, quantifier]) => ({ atom, quantifier }),
  );

/** Reads alternatives up to a `)` or the end, and adds to `repeats` each atom whose repetition may be retried. */
function readChoice(tokens: Token[], repeats: string[], isOutermost: boolean): Effort {
  const branches = [{ ways: 1, depth: 0 }];
  while (tokens.length && tokens[0].atom !== ')') {
    const token = tokens.shift() as Token;
    if (token.atom === '|') {
      branches.push({ ways: 1, depth: 0 });
      continue;
    }
    const branch = branches[branches.length - 1];
    const isGroup = token.atom[0] === '(';
    const inner = isGroup ? readChoice(tokens, repeats, false) : { ways: 1, depth: 0 };
    const { quantifier } = isGroup ? (tokens.shift() as Token) : token;
    branch.ways *= inner.ways + (quantifier === '?' ? 1 : 0);
    branch.depth += inner.depth;
    if (/^\\[1-9k]/.test(token.atom)) branch.depth = Infinity;
    if (!quantifier || quantifier === '?') continue;
    // Nothing can fail after a repeat that ends the pattern, so it is never retried.
    const endsPattern = isOutermost && quantifier.length === 1 && (!tokens.length || tokens[0].atom === '|');
    if (isGroup) branch.depth += endsPattern && !inner.depth ? 0 : Infinity;
    else if (!endsPattern) {
      branch.depth++;
      repeats.push(token.atom);
    }
  }
  return {
    ways: branches.reduce((sum, { ways }) => sum + ways, 0),
    depth: Math.max(...branches.map(({ depth }) => depth)),
  };
}

/**
 * For a valid pattern, a function that bounds the comparisons it makes on a text; undefined if it can backtrack.
 * Each path may hold one repeat that is retried, which at worst reads a run of that atom again from each of its places.
 */
export function workBound({ source, flags }: RegExp): ((text: string) => number) | undefined {
  if (source.length > LONGEST_PATTERN) return undefined;
  const tokens = tokensOf(source);
  const size = tokens.length;
  const repeats: string[] = [];
  const { ways, depth } = readChoice(tokens, repeats, true);
  if (ways > MOST_WAYS || depth > 1) return undefined;
  const runs = repeats.map((atom) => new RegExp(atom + '+', flags));
  return (text) => {
    let reads = text.length;
    for (const run of runs) for (const [found] of text.matchAll(run)) reads += found.length ** 2 / 2;
    return reads * ways * size;
  };
}
