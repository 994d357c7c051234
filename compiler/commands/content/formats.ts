import { anything, text } from '../rows.js';
import { type Command, runtime } from '../signature.js';
import { textRow } from './rows.js';

export const FORMAT_COMMANDS: readonly Command[] = [
  textRow('yaml', [anything()], {
    trust: 'keeps',
    summary:
      'Block-style YAML with no last line break, which readers of YAML 1.1 and 1.2 read back alike. Every digit is kept, nil is `null`, and a timestamp is its ISO 8601 text.',
    example: ['\\seq {"no"} | yaml', '- "no"'],
  }),
  textRow('attributes', [{ name: 'object', types: ['object', 'nil', 'null'] }], {
    run: runtime('attributes'),
    trust: 'data',
    summary:
      "Inside a tag, the object's fields as attributes, each escaped for its name. True is bare; false, null and nil are left out. A name that would hold code is an error.",
    example: ['<input \\{"id" "q" "required" true} | attributes>', '<input id="q" required>'],
  }),
  textRow('base64', [text()], {
    summary: "Base64 of the text's UTF-8, with padding.",
    example: ['\\lit "é" | base64', 'w6k='],
  }),
  textRow('absoluteUrl', [text('base'), text('address')], {
    summary: 'The address resolved against `base`, as a browser resolves a link on that page.',
    example: ['\\lit "../tea" | absoluteUrl "https://example.org/a/b/"', 'https://example.org/a/tea'],
  }),
  textRow('stripTags', [text('html')], {
    run: runtime('stripTags', 'strip-tags'),
    trust: 'data',
    summary:
      'The text that an HTML fragment shows, as data: entities are decoded, and scripts and styles left out. Words that only a block or `<br>` keeps apart get a line break between them, and cells a space.',
    example: ['\\lit "<b>Fish</b> &amp; chips" | stripTags', 'Fish & chips'],
  }),
];
