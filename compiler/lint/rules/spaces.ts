import { WHITESPACE } from '../../../runtime/values/whitespace.js';
import { CONSTANTS } from '../../commands/basics.js';
import { hasState } from '../../commands/signature.js';
import { builtInName } from '../../commands/table.js';
import { inserting, replacing } from '../../diagnostics/edits.js';
import type { Span } from '../../diagnostics/source.js';
import type { Syntax } from '../../syntax/tree.js';
import type { Context } from '../context.js';
import type { Finding } from '../findings.js';
import { extentOf, isClassic, lastPiece, matchAfter, quoted, spanOf, textBefore } from '../spans.js';
import type { Language, Spot } from '../trail.js';

// Classic skips the whitespace after a name. Whether that shows depends on what is written on both sides, and where.

/** A value that is not known while compiling. */
const VALUE = Symbol('value');
/** Markup that stands apart from its neighbours, with or without a space. */
export const BLOCK = Symbol('block');

/** Something written: the author's text, or one of those. */
export type Piece = string | typeof VALUE | typeof BLOCK;

/** Dropped whitespace, which is told of each thing that may be written next. */
export type Gap = (next: Piece) => void;

const SPACE = new RegExp(`${WHITESPACE}+`, 'y');
const INLINE_ELEMENTS =
  `a abbr b bdi bdo button cite code data del dfn em font i img input ins kbd label mark meter output
  progress q s samp select small span strong sub sup svg time tspan u var`.replace(/\s+/g, '|');
const STARTS_INLINE = new RegExp(`^<(?:${INLINE_ELEMENTS})[\\s/>]`, 'i');
const ENDS_INLINE = new RegExp(`</(?:${INLINE_ELEMENTS})>$`, 'i');
/** A custom element is inline unless a style says otherwise, which one on a line of its own suggests. */
const STARTS_CUSTOM = /^<[a-z][a-z\d]*-/i;
const CLOSES_BEFORE_WORD = new RegExp(`^</(?:${INLINE_ELEMENTS})>[\\p{L}\\p{N}]`, 'iu');
const WORD = /^[\p{L}\p{N}]{1,20}/u;
/** A space before these is rather there to end the name: `\file .txt`, `\name _id`. */
const ATTACHES = /^(?:[,.;:!?)\]}%_]|["'](?![\p{L}\p{N}])|'s\b|&nbsp;|&#160;)/u;
const UNIT = /^(?:p[xt]|r?em|ch|fr|v[hw]|deg|m?s|st|nd|rd|th)\b/;
const LONGEST_TAG = 200;

const endsInBlock = (text: string): boolean => text.endsWith('>') && !ENDS_INLINE.test(text.slice(-LONGEST_TAG));

/** What a node that calls no macro writes, if anything. */
export function pieceOf(node: Syntax): Piece | undefined {
  switch (node.kind) {
    case 'literal':
      return String(node.value);
    case 'group':
      return node.body.some((part) => part.kind === 'text' && /<\/\w|\n/.test(part.text)) ? BLOCK : VALUE;
    case 'set':
    case 'break':
    case 'continue':
      return undefined;
    case 'computed-include':
      return BLOCK;
    case 'call': {
      const { command } = node;
      const constant = CONSTANTS.get(command);
      if (typeof constant === 'string') return constant;
      if (hasState(command) || command.result?.[0] === 'nil') return undefined;
      return /^(markdown|safe)$/.test(builtInName(command) ?? '') ? BLOCK : VALUE;
    }
    default:
      return VALUE;
  }
}

interface Seam {
  readonly last: Piece;
  readonly space: string;
  readonly next: Piece;
}

/** Between two things that are no whitespace, in text for people or in a format that is not followed. */
function showsInText({ space, next }: Seam): boolean {
  return typeof next !== 'string' || !ATTACHES.test(next) || space.includes('\n');
}

function showsInCode({ last, next }: Seam, { state }: Spot): boolean {
  const { mode } = state.script ?? state.style ?? {};
  if (typeof last === 'string' && mode === 'code' && /\W/.test(last.slice(-1))) return false;
  if (typeof next !== 'string' || WORD.test(next)) return true;
  if (mode === '"' || mode === "'" || mode === '`') return !ATTACHES.test(next) && next[0] !== mode;
  return state.style !== undefined && mode === 'code' && /^[-+#]/.test(next);
}

function showsInMarkup(seam: Seam, spot: Spot, language: Language): boolean {
  const { last, space, next } = seam;
  const { at, quote, url } = spot.state;
  if (last === '{' || last === '}') return false;
  if (at === 'text' && (last === BLOCK || (typeof last === 'string' && endsInBlock(last)))) return false;
  if (typeof next === 'string' && WORD.test(next)) return true;
  if (at === 'comment' || at === 'declaration' || (url && spot.state.attributeKind !== 'sources')) return false;
  if (typeof next !== 'string') return next === VALUE || at !== 'text';
  if (at === 'value') return next[0] !== quote && !ATTACHES.test(next);
  if (at !== 'text' && at !== 'content' && at !== 'cdata') return /^[@:]/.test(next);
  if (next[0] === '<') {
    const isInline = STARTS_INLINE.test(next) || CLOSES_BEFORE_WORD.test(next);
    return language === 'html' && (isInline || (STARTS_CUSTOM.test(next) && !space.includes('\n')));
  }
  return spot.isPreformatted ? showsInText(seam) : !ATTACHES.test(next);
}

/** After `\n` one space only ends the name, unless a block begins there, and a line break only repeats it. */
function losesIndentation({ last, space }: Seam, spot: Spot, language: Language, name: Span): boolean {
  if (last !== '\n' || !(language === 'plain' || spot.isPreformatted || spot.state.element === 'textarea'))
    return false;
  const nestsByIndentation = /\.(ya?ml|py)\b/i.test(name.source.name);
  if (space.includes('\n')) return nestsByIndentation && /[ \t]$/.test(space);
  return space !== ' ' || (nestsByIndentation && textBefore(name, 1) === ':');
}

function shows(seam: Seam, spotOf: () => Spot, language: Language, name: Span): boolean {
  const { last, space, next } = seam;
  if (typeof next === 'string' && /^\s/.test(next)) {
    // Other whitespace is as good, unless lines matter.
    return language === 'plain' && last !== '\n' && space.includes('\n') && !/^[ \t]*[\r\n]/.test(next);
  }
  // The commonest case by far, and the same in every place.
  if (language !== 'plain' && typeof next === 'string' && next.startsWith('</') && !CLOSES_BEFORE_WORD.test(next))
    return false;
  const spot = spotOf();
  if (typeof last === 'string' && /\s/.test(last.slice(-1))) return losesIndentation(seam, spot, language, name);
  if (language === 'plain') return last === '{' || last === '}' ? space.includes('\n') : showsInText(seam);
  return spot.state.script || spot.state.style ? showsInCode(seam, spot) : showsInMarkup(seam, spot, language);
}

function describe(next: Piece): string {
  if (typeof next !== 'string') return 'the next value';
  const [, tag] = /^<(\/?[\w-]+)/.exec(next) ?? [];
  const start = tag ? `<${tag}>` : (WORD.exec(next) ?? /\S[^\s<>"]{0,19}/.exec(next))?.[0];
  return start && !start.startsWith('"') ? `"${start}"` : 'the text after it';
}

const RAW_END = '\\>>>';

/** The name or marker at the end of a statement, if the reader skips the whitespace after it. */
function skippingEnd(statement: Syntax): Span | undefined {
  const { kind, source, end } = statement;
  if (kind === 'text')
    return !statement.isRaw && source.text.endsWith(RAW_END, end)
      ? spanOf(statement, end - RAW_END.length, end)
      : undefined;
  const last = pieceOf(statement) ? lastPiece(statement) : undefined;
  // An include's path leaves no node.
  if (last?.kind === 'invoke') return last.unit.kind === 'macro' ? last : undefined;
  return last?.kind === 'variable' || last?.kind === 'call' ? last : undefined;
}

/** There the space may have been meant to go, as in `\width px`. */
function mayBeMeant({ space, next }: Seam, { state: { at, url, style } }: Spot): boolean {
  const text = typeof next === 'string' ? next : '';
  if (space.includes('\n')) return false;
  return Boolean(url ?? style) || at.endsWith('name') || UNIT.test(text) || /^[-/]\S/.test(text);
}

function findingOf(statement: Syntax, name: Span, seam: Seam, spot: Spot): Finding {
  const { last, space, next } = seam;
  const what = last === '\n' ? 'indentation' : space.includes('\n') ? 'line break' : 'space';
  const message = `the ${what} between ${quoted(name)} and ${describe(next)} is dropped`;
  if (statement.kind === 'text') {
    const edits = [replacing(spanOf(name, name.start, name.end + space.length), space + RAW_END)];
    return { code: 'space-dropped', span: name, message, hint: `Move it inside the block, before ${RAW_END}`, edits };
  }
  const whole = extentOf(statement);
  const word = typeof next === 'string' ? (WORD.exec(next)?.[0] ?? '') : '';
  const rewrite = `{${whole.start === name.start ? '' : '… '}${quoted(name)}} ${word}`.trimEnd();
  const edits = mayBeMeant(seam, spot) ? undefined : [inserting(whole.start, '{'), inserting(whole.end, '}')];
  return {
    code: 'space-dropped',
    span: name,
    message,
    hint: `Put it in braces to keep the ${what}: ${rewrite}`,
    edits,
  };
}

/** The whitespace that is dropped after a statement, if any is. `last` is what was written before it. */
export function gapAfter(
  statement: Syntax,
  sibling: Syntax | undefined,
  last: Piece,
  spotOf: () => Spot,
  { findings, language }: Context,
): Gap | undefined {
  const name = isClassic(statement) && skippingEnd(statement);
  const space = name && sibling?.start !== name.end && matchAfter(name, SPACE)?.[0];
  if (!space) return undefined;
  let isReported = false;
  return (next) => {
    const seam: Seam = { last, space, next };
    if (isReported || !shows(seam, spotOf, language, name)) return;
    isReported = true;
    const spot = spotOf();
    // In "one\nTwo three", the name is no name.
    if (!findings.hasTallied(`escapes ${spot.part}`, name)) findings.add(findingOf(statement, name, seam, spot));
  };
}
