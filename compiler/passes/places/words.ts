import type { LinkKind } from '../../../runtime/html/markup.js';
import type { Place } from '../../html/place.js';

const CHECKED = 'a scheme other than `http`, `https`, `mailto` or `tel` makes it `about:invalid`';
const AS_JSON = 'it is written as a JSON value';
const IN_SCRIPT = `Script: ${AS_JSON}, which cannot end the element.`;
const IN_HANDLER = `Script in an attribute: ${AS_JSON}, which cannot end the attribute.`;
const OR_FAILS = 'it is written as it is, and the render fails if it would change the structure.';
const IN_YAML_BLOCK = "A YAML block scalar: its later lines get this line's indentation.";
const IN_YAML_SINGLE = "YAML in single quotes: `'` is doubled.";

const LINKS: Record<LinkKind, string> = {
  link: `The start of a URL: ${CHECKED}. After a \`?\` or \`#\` it is percent-encoded.`,
  source: `The start of an image's or script's URL: ${CHECKED}, except \`cid:\` and raster \`data:image/…\`.`,
  sources: "A list of images: each URL's scheme is checked.",
  path: "A URL's path: it is escaped as an attribute. Add `| url` to encode `/` and `?` too.",
  query: "A URL's query or fragment: it is percent-encoded.",
  refresh: `A refresh: in its URL, ${CHECKED}.`,
  values: 'The values of an SVG animation: escaped as an attribute, and a URL that would run code is `about:invalid`.',
  message: 'A message of htmx: escaped as an attribute, and never taken for `js:` code.',
};

const WRITERS: Record<string, string> = {
  display: 'Not escaped: it is written as it is.',
  inText: 'Element text: `&`, `<` and `>` become references.',
  inPlainText: 'A title, text area or comment: `&`, `<` and `>` become references, even in trusted tags.',
  inAttribute: 'A quoted attribute: `&`, `<`, `>`, `"` and `\'` become references.',
  inCdata: 'A CDATA section: it is kept, with `]]>` split.',
  inName:
    'A name in a tag: letters, digits, `-` and `_` pass, as does the result of `attributes`. Anything else fails the render.',
  inQuery: LINKS.query,
  inScript: IN_SCRIPT,
  inScriptOperand: IN_SCRIPT,
  inHandler: IN_HANDLER,
  inHandlerOperand: IN_HANDLER,
  inSettings: `JSON in an attribute of htmx: ${AS_JSON}.`,
  inScriptString: "A script's string: quotes, backslashes, line breaks, `<`, `>` and `&` are escaped.",
  inStyle: 'A style: ordinary values pass, and what could end the declaration or load a URL is CSS-escaped.',
  inStyleUrl: "A style's `url(…)`: it is checked and encoded as a URL.",
  inJson: `JSON: ${AS_JSON}, with nil as \`null\`.`,
  inJsonKey: 'A JSON key: it is written as a string.',
  inJsonString: 'A JSON string: quotes, backslashes and control characters are escaped.',
  inJsonComment: `A comment: ${OR_FAILS}`,
  inYaml: 'A whole YAML value: it reads back the same, and gets quotes only if it needs them.',
  inYamlPlain: `Part of a YAML scalar without quotes, or a key: ${OR_FAILS}`,
  inYamlComment: `A comment: ${OR_FAILS}`,
  inYamlName: 'A YAML anchor, alias or tag: letters, digits, `-` and `_` pass. Anything else fails the render.',
  inYamlDouble: 'YAML in double quotes: quotes, backslashes and line breaks are escaped.',
  inYamlSingle: `${IN_YAML_SINGLE} A line break fails the render.`,
  inYamlSingleQuoted: `${IN_YAML_SINGLE} With a line break, the scalar gets double quotes.`,
  inYamlBlock: IN_YAML_BLOCK,
  inYamlBlockStart: IN_YAML_BLOCK,
  inCsv: 'A whole field: it gets quotes if it needs them, and an apostrophe if it would be a formula.',
  inCsvField: 'Part of a field: the whole field gets quotes if it needs them.',
  inCsvQuotes: 'A field in quotes: `"` is doubled.',
  inCsvPart: `Part of a field that is spread over branches: ${OR_FAILS}`,
};

/** A sentence of Markdown that says what happens to data in a place. */
export const inWords = ({ writer, args }: Place): string =>
  writer === 'inLink' ? LINKS[(args[0] ?? 'link') as LinkKind] : WRITERS[writer];
