import type { Node, Pair, Scalar, YAMLError, YAMLMap } from 'yaml';
import { host } from '#host';
import { errorAt, warningAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { codeOf, fieldsFor, givenTwice, type OnWarning, setField, toNumber } from './values.js';

const HINT = 'Indent with spaces, and put quotes around a text that holds ": " or starts with a symbol.';
const FIELDS_HINT = 'Write each field on its own line, with a space after the colon: title: Hello';

/** Aliases share their value, so many of them cost nothing; the bound stops those that multiply each other. */
const MAX_ALIASED_VALUES = 50_000_000;

/** Postcodes and telephone numbers, which would lose their first character as numbers. */
const ONLY_LOOKS_NUMERIC = /^(?:\+|-?0\d)/;
const DECIMAL = /^-?[\d.]+(?:e[+-]?\d+)?$/i;
/** What comes before the colon in `title = "Tea: a history"`. */
const START_OF_ASSIGNMENT = /^[\w.-]+\s*=\s*\[?["'][^"']*$/;
/** `color: #fff` and `title: Issue #5`. */
const MEANT_AS_TEXT = /^ ?#(?:\d|[\da-f]{3,8};?\s*$)/im;

/** Turns the library's nodes into values. Its own conversion knows no digits, and is quadratic in keys and aliases. */
class YamlReader {
  readonly #yaml = host.yaml();
  readonly #text: string;
  readonly #targets = new Map<Node, Node>();
  /** What each anchored node became, and how many values that stands for. */
  readonly #shared = new Map<Node, { value: unknown; size: number }>();
  readonly #mergeable = new Map<Node, [string, unknown][]>();
  #size = 0;

  constructor(
    readonly span: Span,
    readonly onWarning?: OnWarning,
  ) {
    // The parser does not know the lone carriage return as a line break, and takes a closing `---` for a new document.
    this.#text = span.source.text
      .slice(span.start, span.end)
      .replace(/\r(?!\n)/g, '\n')
      .replace(/\n---\s*$/, '\n');
  }

  read(): unknown {
    const document = this.#yaml.parseDocument(this.#text, {
      schema: 'core',
      merge: true,
      intAsBigInt: true,
      uniqueKeys: false,
      resolveKnownTags: false,
      prettyErrors: false,
    });
    const [error] = document.errors;
    if (error) this.#fail(error.code === 'MULTIPLE_DOCS' ? 'a data file holds one document' : error.message, error.pos);
    for (const warning of document.warnings) this.#warnOfTag(warning);
    const { contents } = document;
    // Almost any file of another format is one such text.
    if (this.#yaml.isScalar(contents) && contents.type === 'PLAIN' && typeof contents.value === 'string') {
      this.#fail('it holds only text, and no field or list', contents.range, FIELDS_HINT);
    }
    const anchors = new Map<string, Node>();
    this.#yaml.visit(document, {
      Value: (_, node) => void (node.anchor && anchors.set(node.anchor, node)),
      Alias: (_, alias) => {
        const target = anchors.get(alias.source);
        this.#targets.set(alias, target ?? this.#fail(`no anchor &${alias.source} comes before this`, alias.range));
      },
    });
    return this.#value(document.contents) ?? {};
  }

  #spanOf(range?: readonly number[] | null): Span {
    const { source, start } = this.span;
    return { source, start: start + (range?.[0] ?? 0), end: start + (range?.[1] ?? 1) };
  }

  #fail(message: string, range?: readonly number[] | null, hint = HINT): never {
    const span = this.#spanOf(range);
    const line = span.source.lineText(span.source.positionOf(span.start).line);
    const cause = /:\u00a0/.test(line) ? 'a no-break space follows the colon, where a plain space must' : message;
    throw errorAt('bad-data', span, `this is not valid YAML: ${cause}`, hint);
  }

  #warn(range: readonly number[], message: string, hint: string): void {
    this.onWarning?.(warningAt('doubtful-data', this.#spanOf(range), message, hint));
  }

  #warnOfTag({ code, pos }: YAMLError): void {
    const tag = this.#text.slice(...pos);
    if (code !== 'TAG_RESOLVE_FAILED' || tag === '!!timestamp') return;
    this.#warn(pos, `the tag ${tag} means nothing here, and is left out`, 'To keep it, put the whole value in quotes.');
  }

  #resolved(node: unknown): unknown {
    return this.#targets.get(node as Node) ?? node;
  }

  #value(written: unknown): unknown {
    const { isMap, isSeq, isScalar } = this.#yaml;
    const node = this.#resolved(written) as Node | null;
    const known = node && this.#shared.get(node);
    const before = this.#size;
    this.#size += known?.size ?? 1;
    if (known && this.#size > MAX_ALIASED_VALUES) {
      this.#fail('its aliases multiply each other too often', (written as Node).range, 'Use fewer levels of aliases.');
    }
    if (known) return known.value;
    if (isScalar(node)) return this.#scalar(node);
    if (!isMap(node) && !isSeq(node)) return null;

    const members = isMap(node) ? this.#members(node) : undefined;
    const value = members ? fieldsFor(members.keys()) : ([] as unknown[]);
    // Noted before it is filled, since it may hold an alias of itself.
    const shared = { value, size: 1 };
    if (node.anchor) this.#shared.set(node, shared);
    if (Array.isArray(value)) for (const item of node.items) value.push(this.#value(item));
    else for (const [name, member] of members ?? []) setField(value, name, this.#value(member));
    shared.size = this.#size - before;
    return value;
  }

  #scalar({ value, source: written = '', range, type }: Scalar): unknown {
    const end = range?.[1] ?? 0;
    if (type === 'PLAIN' && (value === null || typeof value === 'string')) this.#checkComment(end);
    if (typeof value === 'symbol') return written;
    if (typeof value !== 'number' && typeof value !== 'bigint') return value;
    if (ONLY_LOOKS_NUMERIC.test(written)) return written;
    if (DECIMAL.test(written)) return toNumber(written, () => this.#spanOf(range));
    return typeof value === 'bigint' ? toNumber(`${value}`, () => this.#spanOf(range)) : value;
  }

  #checkComment(at: number): void {
    const after = this.#text.slice(at, at + 12);
    if (MEANT_AS_TEXT.exec(after)?.index !== 0) return;
    const start = at + after.indexOf('#');
    this.#warn([start, start + 1], 'this # starts a comment', 'If it is part of the value, put the value in quotes.');
  }

  /** A map's nodes by the text of their keys, with those that `<<` merges in. */
  #members(map: YAMLMap): Map<string, unknown> {
    const members = new Map<string, unknown>();
    const own = new Set<string>();
    for (const pair of map.items) {
      const key = this.#resolved(pair.key) as Scalar;
      if (!this.#yaml.isScalar(key)) this.#fail('a key must be a text', (key as Node | null)?.range ?? map.range);
      if (typeof key.value === 'symbol') {
        for (const [name, node] of this.#merged(pair)) if (!members.has(name)) members.set(name, node);
        continue;
      }
      const name = key.source ?? '';
      if (key.type === 'PLAIN' && START_OF_ASSIGNMENT.test(name)) {
        this.#fail('it looks like TOML', key.range, 'Write name: value, or give the file the extension .toml');
      }
      if (key.type === 'PLAIN' && /^\s/.test(name)) this.#fail(`this is indented with ${codeOf(name)}`, key.range);
      if (own.has(name)) throw givenTwice(name, this.#spanOf((pair.key as Node).range));
      own.add(name);
      members.set(name, pair.value);
    }
    return members;
  }

  #merged({ key, value }: Pair): [string, unknown][] {
    const { isMap, isSeq } = this.#yaml;
    const given = this.#resolved(value);
    return (isSeq(given) ? given.items : [given]).flatMap((item) => {
      const map = this.#resolved(item);
      if (!isMap(map)) this.#fail('<< merges a map, or a list of maps', (key as Node).range);
      if (!this.#mergeable.has(map)) this.#mergeable.set(map, [...this.#members(map)]);
      return this.#mergeable.get(map) ?? [];
    });
  }
}

/** Reads YAML 1.2, with its numbers' digits and with its dates as text. An empty document is an empty object. */
export const parseYaml = (span: Span, onWarning?: OnWarning): unknown => new YamlReader(span, onWarning).read();
