import { anything, integer, text, textRow } from './rows.js';
import { type Command, type Option, runtime } from './signature.js';

const GFM = runtime('gfmMarkdown', 'gfm');
const flag = (name: string): Option => ({ name, types: ['boolean'] });

export const FORMAT_COMMANDS: readonly Command[] = [
  textRow('escape', [text()], {
    trust: 'keeps',
    summary: 'With `& < > " \' \\ { }` and every character beyond ASCII as HTML entities.',
    example: ['\\escape "<é>"', '&lt;&#233;&gt;'],
  }),
  textRow('escapeOnce', [text()], {
    trust: 'keeps',
    summary: 'As `escape`, but entities that are already there stay as they are.',
    example: ['\\escapeOnce "&amp; &"', '&amp; &amp;'],
  }),
  textRow(
    'escapeFull',
    [text()],
    {
      trust: 'keeps',
      summary:
        'With all but ASCII letters, digits, space and `_ . , ! : ; ? -` as entities, by name where HTML has one.',
      example: ['\\escapeFull "(é)"', '&lpar;&eacute;&rpar;'],
    },
    'entities',
  ),
  textRow(
    'markdown',
    [anything()],
    {
      options: [flag('html'), { ...flag('gfm'), run: GFM }, { ...flag('ids'), run: GFM }],
      trust: 'keeps',
      summary:
        "HTML from CommonMark with GitHub's tables. In data, raw HTML shows as text and links are checked, unless `html` is true. `gfm` adds strikethrough, bare links, task lists, footnotes and alerts, and `ids` gives headings GitHub's ids.",
      example: ['\\markdown "some **bold** text"', '<p>some <strong>bold</strong> text</p>'],
    },
    'markdown',
  ),
  textRow('darken', [integer('percent'), text('colour')], {
    summary: 'A `#rrggbb`, `rgb()`, `rgba()`, `hsl()` or `hsla()` colour with its lightness that many points lower.',
    example: ['\\darken 10 "#3366cc"', '#2952a3'],
  }),
  textRow('lighten', [integer('percent'), text('colour')], {
    summary: 'As `darken`, with the lightness that many points higher.',
    example: ['\\lighten 5 "hsl(120, 50%, 50%)"', 'hsl(120.0, 50.0%, 55.0%)'],
  }),
];
