import { Parser } from 'htmlparser2';
import { spend } from '../limits.js';
import { withMarkdown } from './markdown.js';
import { Markup } from './markup.js';

const VOID = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
/** A name with a prefix would need its namespace declared. */
const NAME = /^(xml:)?[\p{L}_][\p{L}\d_.-]*$/u;
/** A reference, or a character that XML does not take as it is. */
const SPECIAL = /&(?:#?\w+;)?|[<>"]|[^\t\n\r -\ufffd]/g;
const KNOWN_TO_XML = /^&(amp|lt|gt|quot|apos|#39);$/;
const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

function decoded(reference: string): string {
  let text = '';
  new Parser({ ontext: (piece) => (text += piece) }).end(reference);
  return text;
}

const escaped = (text: string): string =>
  text.replace(/[&<>"]|[^\t\n\r -\ufffd]/g, (unit) => ESCAPES[unit] ?? '\ufffd');

/** XML knows five references by name, so the others become their characters. */
const asXmlText = (html: string): string =>
  html.replace(SPECIAL, (special) =>
    KNOWN_TO_XML.test(special) ? special : escaped(special.length > 1 ? decoded(special) : special),
  );

/** An HTML fragment as XML: every element is closed, and every attribute has a value in quotes. */
function wellFormed(html: string): string {
  spend(html.length);
  let xml = '';
  const parser = new Parser(
    {
      onopentag(name, attributes) {
        if (!NAME.test(name)) return;
        xml += `<${name}`;
        for (const [key, value] of Object.entries(attributes))
          if (NAME.test(key)) xml += ` ${key}="${asXmlText(value)}"`;
        xml += VOID.test(name) ? '/>' : '>';
      },
      onclosetag(name) {
        if (NAME.test(name) && !VOID.test(name)) xml += `</${name}>`;
      },
      ontext(text) {
        xml += asXmlText(text);
      },
    },
    { decodeEntities: false, recognizeSelfClosing: true },
  );
  parser.end(html);
  return xml;
}

/** For XHTML and SVG, and for any XML in the classic edition. */
export const markdownAsXml = (value: unknown): unknown =>
  withMarkdown(value, (markdown) => new Markup('placed', markdown.text, wellFormed(markdown.text), [markdown]));
