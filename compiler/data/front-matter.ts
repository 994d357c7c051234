import { errorAt } from '../diagnostics/diagnostic.js';
import type { Source, Span } from '../diagnostics/source.js';
import { explainOverflow, type Fields, isFields, type OnWarning } from './values.js';
import { parseYaml } from './yaml.js';

/** The fields at the start of a file, between two lines of `---`, or of `+++` for TOML. */
export interface FrontMatter {
  /** `yaml`, unless the fence says otherwise, as in `---json`. */
  readonly language: string;
  /** What stands between the fences. */
  readonly content: Span;
  /** Where the text after the closing line starts. */
  readonly end: number;
}

const OPENING = /(?:---([a-z]*)|\+\+\+)[ \t]*(?:\r\n?|\n)/y;
const STARTS_WITH_FIELD = /\s*[\w-]+ *[:=]/y;

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

/** The front matter whose first line starts at `start`, if there is one. */
export function findFrontMatter(source: Source, start = 0): FrontMatter | undefined {
  const { text } = source;
  const opening = matchAt(OPENING, text, start);
  if (!opening) return undefined;
  const fence = opening[0].slice(0, 3);
  const first = start + opening[0].length;
  const closing = matchAt(fence === '+++' ? /^\+{3}[ \t]*$\r?\n?/gm : /^(?:---|\.{3})[ \t]*$\r?\n?/gm, text, first);
  if (closing) {
    const language = fence === '+++' ? 'toml' : opening[1] || 'yaml';
    return { language, content: { source, start: first, end: closing.index }, end: closing.index + closing[0].length };
  }
  if (!matchAt(STARTS_WITH_FIELD, text, first)) return undefined;
  const span = { source, start, end: start + fence.length };
  throw errorAt('bad-data', span, 'this front matter is never closed', `End it with a line of ${fence}`);
}

/** `value` is what `content` was read as. */
export function frontMatterFields(value: unknown, content: Span): Fields {
  if (isFields(value)) return value;
  const hint = 'Write each on its own line, with a space after the colon: title: Hello';
  throw errorAt('bad-data', content, 'front matter must hold fields', hint);
}

/** A template's front matter, which is always YAML. The library loads only if there is some. */
export function readFrontMatter(
  source: Source,
  start: number,
  onWarning?: OnWarning,
): { fields: Fields; end: number } | undefined {
  const found = findFrontMatter(source, start);
  if (found?.language !== 'yaml') return undefined;
  try {
    return { fields: frontMatterFields(parseYaml(found.content, onWarning), found.content), end: found.end };
  } catch (error) {
    throw explainOverflow(error, source);
  }
}
