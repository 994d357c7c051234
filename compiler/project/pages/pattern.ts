import { resolve } from 'pathe';
import { BackslashError } from '../../../runtime/error.js';
import { kindOf } from '../../../runtime/values/kind.js';
import { fieldAt } from '../../../runtime/values/paths.js';
import { template } from '../../index.js';

const PLACEHOLDER = /\{([^{}]*)\}/;
const NOT_IN_A_NAME = process.platform === 'win32' ? /[/\\<>:"|?*\p{Cc}]/u : /[/\\\p{Cc}]/u;
const RESERVED_NAME = /^(?:\.{0,2}|\.backslashc[.-].*)$/i;

/** Why a pattern cannot be used, or gives no path for some data. */
export class PathFault extends Error {}

type Piece = (data: object) => string;

/** Runs a step of the template behind a placeholder, whose position would mean nothing to the user. */
function inPlaceholder<Result>(written: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    throw error instanceof BackslashError ? new PathFault(`in {${written}}: ${error.reason}`) : error;
  }
}

/** `post.title | slug`. The field is looked up here, since a table's heading may hold spaces. */
function placeholder(written: string): Piece {
  const [field] = written.split('|');
  if (!field.trim()) throw new PathFault(`{${written}} names no field`);
  const source = `\\value${written.includes('|') ? ` ${written.slice(field.length).trim()}` : ''}`;
  const show = inPlaceholder(written, () => template(source, { edition: 'modern', escape: 'none' }));
  return (data) => {
    const value = fieldAt(data, field.trim());
    const kind = kindOf(value);
    if (field === written && (kind === 'object' || kind === 'sequence')) {
      throw new PathFault(`{${written}} is ${kind === 'object' ? 'an object' : 'a list'}, not a text or number`);
    }
    const text = inPlaceholder(written, () => show({ value: value ?? undefined }));
    if (!text.trim()) throw new PathFault(`{${written}} is ${kind === 'nil' ? 'missing' : 'empty'}`);
    const [refused] = NOT_IN_A_NAME.exec(text) ?? [];
    if (!refused) return text;
    throw new PathFault(
      `{${written}} is ${JSON.stringify(text)}, and a file name cannot hold ${JSON.stringify(refused)}`,
    );
  };
}

/** A path with placeholders, such as `site/posts/{post.slug}/index.html`. */
export class PathPattern {
  /** The absolute folder above the first placeholder, which holds every page. */
  readonly folder: string;
  /** The rest, as it was written. */
  readonly text: string;
  /** For each name on the way from `folder` to a page, its pieces. */
  readonly #steps: Piece[][] = [[]];

  constructor(written: string) {
    const first = written.search(PLACEHOLDER);
    if (first < 0) throw new PathFault('it has no {placeholder}, so every page would have the same path');
    const start = written.slice(0, first).search(/[^/\\]*$/);
    this.folder = resolve(written.slice(0, start));
    this.text = written.slice(start);
    for (const [index, part] of this.text.split(PLACEHOLDER).entries()) {
      if (index % 2) this.#steps.at(-1)?.push(placeholder(part));
      else this.#addText(part);
    }
    if (/[/\\]$/.test(written)) throw new PathFault('it must end in the name of a file');
  }

  #addText(text: string): void {
    if (/[{}]/.test(text)) throw new PathFault('its braces do not match');
    for (const [index, name] of text.split(/[/\\]+/).entries()) {
      if (index > 0) this.#steps.push([]);
      this.#steps.at(-1)?.push(() => name);
    }
  }

  /** The path from `folder`. */
  fill(data: object): string {
    const names = this.#steps.map((pieces) => pieces.map((piece) => piece(data)).join(''));
    const reserved = names.find((name) => RESERVED_NAME.test(name));
    if (reserved !== undefined) throw new PathFault(`"${reserved}" cannot be the name of a page or its folder`);
    return names.join('/');
  }
}
