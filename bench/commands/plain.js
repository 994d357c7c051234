// What the plain JavaScript of the cases calls as `h`: short functions, usual libraries, and formatters that are made once.
import he from 'he';
import { IntlMessageFormat } from 'intl-messageformat';
import { stringify } from 'yaml';
import { h as common } from '../engines/helpers.js';

const ENTITIES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
const entity = (character) => ENTITIES[character];

/** Moves a colour's lightness in HSL. */
function lighten(colour, percent) {
  const channels = [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16) / 255);
  const lightness = (Math.max(...channels) + Math.min(...channels)) / 2;
  const wanted = Math.min(Math.max(lightness + percent / 100, 0), 1);
  const stretch = (1 - Math.abs(2 * wanted - 1)) / (1 - Math.abs(2 * lightness - 1));
  const hex = (channel) =>
    Math.round((wanted + (channel - lightness) * stretch) * 255)
      .toString(16)
      .padStart(2, '0');
  return `#${channels.map(hex).join('')}`;
}

function chunk(items, size) {
  const chunks = [];
  for (let at = 0; at < items.length; at += size) chunks.push(items.slice(at, at + size));
  return chunks;
}

const dates = (options) => new Intl.DateTimeFormat('en-US', options);

export const h = {
  ...common,
  he,
  chunk,
  lighten,
  yaml: stringify,
  escape: (text) => text.replace(/[&<>"']/g, entity),
  attributes: (object) =>
    Object.entries(object)
      .map(([name, value]) => `${name}="${h.escape(`${value}`)}"`)
      .join(' '),
  escapeOnce: (text) => text.replace(/[<>"']|&(?!#?\w+;)/g, entity),
  csv: (text) => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text),
  slug: (text) =>
    text
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .toLowerCase()
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .replace(/^-|-$/g, ''),
  plain: new Intl.NumberFormat('en-US'),
  collator: new Intl.Collator('de'),
  plurals: new Intl.PluralRules('en-US'),
  message: new IntlMessageFormat('{word} has {count, plural, one {# cat} other {# cats}}', 'en-US'),
  longDay: dates({ dateStyle: 'long' }),
  paris: dates({ hour: '2-digit', minute: '2-digit', hourCycle: 'h23', timeZone: 'Europe/Paris' }),
};
