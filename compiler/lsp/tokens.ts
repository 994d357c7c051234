import type { SemanticTokens } from 'vscode-languageserver';
import type { View } from './language/snapshot.js';
import { type Token, tokensIn } from './language/structure.js';
import type { Ranges } from './ranges.js';

const TYPES: Record<Token['role'], string> = {
  keyword: 'keyword',
  operator: 'operator',
  comment: 'comment',
  string: 'string',
  include: 'string',
  number: 'number',
  variable: 'variable',
  parameter: 'parameter',
  option: 'parameter',
  field: 'property',
  command: 'function',
  macro: 'macro',
  pack: 'namespace',
};

export const LEGEND = { tokenTypes: [...new Set(Object.values(TYPES))], tokenModifiers: ['declaration'] };

/** Not every editor takes a token of several lines, so each line gets its own. */
export function semanticTokens(ranges: Ranges, view: View): SemanticTokens {
  const { source } = view;
  const data: number[] = [];
  let last = { line: 0, character: 0 };
  for (const { start, end, role, defines } of tokensIn(view)) {
    const type = LEGEND.tokenTypes.indexOf(TYPES[role]);
    for (let from = start; from < end; ) {
      const position = ranges.positionOf(source, from);
      const next = Math.min(end, source.lineStarts[position.line + 1] ?? end);
      let to = next;
      while (to > from && (source.text[to - 1] === '\n' || source.text[to - 1] === '\r')) to--;
      if (to > from) {
        const lines = position.line - last.line;
        data.push(lines, position.character - (lines > 0 ? 0 : last.character), to - from, type, Number(defines));
        last = position;
      }
      from = next;
    }
  }
  return { data };
}
