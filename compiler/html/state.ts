import type { AttributeKind } from '../../runtime/html/attribute-kinds.js';
import { isForeign, type Nesting } from './nesting.js';
import type { ScriptState } from './script.js';
import type { StyleState } from './style.js';
import type { UrlState } from './url.js';

/**
 * What an attribute's value holds. `content` is that of a `<meta>` which is not known to be a `refresh`, and `values`
 * are an SVG animation's. `unknown`: a value is part of the name, which could not be checked whole. `expression`
 * stays only in classic, which writes a library's code as text: in modern it is a `handler`. A `switch` is a custom
 * element's, and may be a boolean or a text.
 */
export type ValueKind = AttributeKind | 'boolean' | 'switch' | 'content' | 'refresh' | 'values' | 'unknown';

/** Where the HTML written so far ends. Fields that no longer matter are cleared, so that equal places compare equal. */
export interface State {
  readonly at:
    | 'text'
    | 'tag-name'
    | 'tag'
    | 'attribute-name'
    | 'after-name'
    | 'before-value'
    | 'value'
    | 'unquoted'
    | 'comment'
    | 'declaration'
    | 'cdata'
    /** The content of `element`, which only its end tag ends: a title, textarea, script or style. */
    | 'content'
    /** The place cannot be known: another branch went on with a tag's name that a value began, or there were too many. */
    | 'lost'
    /** In a stored group that is written as data, and in one that is never read as HTML. */
    | 'data'
    | 'off';
  /** The end of the text so far, if it could begin a marker such as `<!--` or `</script`. */
  readonly pending?: string;
  /** With a leading slash in an end tag. */
  readonly element?: string;
  readonly attribute?: string;
  readonly attributeKind?: ValueKind;
  /** A modern file opened this boolean attribute. */
  readonly isModern?: boolean;
  readonly quote?: string;
  /** The current name ends in a value. `optional`: which may be empty. */
  readonly dynamicName?: 'required' | 'optional';
  /** The `type` of a script: its text while it is read, then what it means. */
  readonly scriptType?: string;
  /**
   * In a `<meta>`. `refresh`: its `http-equiv` is that, or may be. `unchecked`: a value in its `content` was written as
   * text. `too-late`: the one came after the other.
   */
  readonly role?: 'refresh' | 'unchecked' | 'too-late';
  readonly script?: ScriptState;
  readonly style?: StyleState;
  readonly url?: UrlState;
  /** In a script, after `<!--` and then after `<script`, where `</script>` no longer ends it. */
  readonly hiddenBy?: 'comment' | 'script';
  /** In a CDATA section of a script or style. */
  readonly inCdata?: boolean;
  /** A script or style in SVG has a `<` that the parser takes for a tag. */
  readonly holdsTag?: boolean;
  /** The script or style ends in `&`, or in more of a character reference. */
  readonly inReference?: boolean;
  /** In any kind of comment, or in a CDATA section, the last thing written was a value. */
  readonly afterValue?: boolean;
  readonly nesting?: Nesting;
}

export const TEXT: State = { at: 'text' };

export const isElementText = (state: State): boolean => state.at === 'text' && !state.pending;

/** Whether the parser decodes character references before the script or style is read. */
export const hasReferences = ({ at, nesting, inCdata }: State, isXml: boolean): boolean =>
  at !== 'content' || ((isXml || isForeign(nesting)) && !inCdata);

function describeCode({ script, style, url }: State): string {
  if (url) return url.part === 'query' ? "a URL's query in " : 'a URL in ';
  if (style) return style.url ? 'a URL in ' : '';
  if (!script || script.mode === 'code') return '';
  const names = { '"': 'string', "'": 'string', '`': 'template literal', line: 'comment', block: 'comment' };
  return `a ${names[script.mode as keyof typeof names] ?? 'regular expression'} in `;
}

/** For messages: "the value is in …". */
export function describeState(state: State): string {
  switch (state.at) {
    case 'text':
      return state.pending ? "a tag's name" : 'element text';
    case 'tag-name':
      return "a tag's name";
    case 'before-value':
    case 'unquoted':
      return 'an unquoted attribute value';
    case 'value':
      return `${describeCode(state)}a quoted attribute`;
    case 'content':
      return `${describeCode(state)}<${state.element}>`;
    case 'comment':
    case 'declaration':
      return `a ${state.at}`;
    case 'cdata':
      return 'a CDATA section';
    case 'lost':
      return 'a place that is not known';
    default:
      return 'a tag';
  }
}
