import type { KIND } from '../values/kind.js';

/**
 * Why a text is more than data.
 * `authored`: the template wrote it. `safe`: someone vouched for it, in any place. `mixed`: its parts differ.
 * `vouched`: a command made it from a safe text. Its one part counts as the author's, though it may hold escaped data.
 * `placed`: its one part stands inside a tag of a stored group, and `html` is escaped for that place.
 * The rest are data that a command has already made fit for one place.
 */
export type Trust =
  | 'authored'
  | 'safe'
  | 'vouched'
  | 'mixed'
  | 'placed'
  | 'escaped'
  | 'markdown'
  | 'json'
  | 'url'
  | 'attributes'
  | 'yaml'
  | 'csv';

/**
 * How a URL attribute is checked: a link, an image's source, a list of sources, or a later part of a checked URL; the
 * `content` of a refresh, the values of an SVG animation, or a message that htmx would run if it began with a scheme.
 */
export type LinkKind = 'link' | 'source' | 'sources' | 'path' | 'query' | 'refresh' | 'values' | 'message';

/** A plain string is data. */
export type Text = string | Marked;

/** A text that remembers which of its parts are trusted. */
export interface Marked {
  readonly [KIND]: 'text';
  readonly trust: Trust;
  /** What commands see. */
  readonly text: string;
  /** What is written in element text. In a stored group of JSON or YAML, it is what is written there. */
  readonly html: string;
  readonly parts?: readonly Text[] | undefined;
  /** For a place that holds no tags. `quotes` says whether those must be escaped too. */
  inAttribute(quotes: boolean): string;
  inLink(kind: LinkKind): string;
}
