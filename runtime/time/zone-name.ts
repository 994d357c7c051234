import { spend } from '../limits.js';
import { remembered } from '../remembered.js';
import { byDay } from './by-day.js';
import { type DateLocale, DEFAULT_LOCALE, localeNamed, partOf } from './locale.js';
import type { Timestamp } from './timestamp.js';
import { offsetId } from './zone.js';

type Style = NonNullable<Intl.DateTimeFormatOptions['timeZoneName']>;

const STEPS_PER_NAME = 20;

/**
 * `Intl` abbreviates only the zones that a locale's own people know, and gives `GMT+1` for the rest.
 * These are the usual abbreviations, standard and then summer, by how the English name begins.
 */
const ABBREVIATIONS: Record<string, string> = {
  Argentina: 'ART ARST',
  'Australian Central': 'ACST ACDT',
  'Australian Eastern': 'AEST AEDT',
  'Australian Western': 'AWST AWDT',
  Brasilia: 'BRT BRST',
  British: 'GMT BST',
  'Central Africa': 'CAT',
  'Central European': 'CET CEST',
  Chile: 'CLT CLST',
  China: 'CST CDT',
  Colombia: 'COT COST',
  'East Africa': 'EAT',
  'Eastern European': 'EET EEST',
  Gulf: 'GST',
  'Hong Kong': 'HKT HKST',
  India: 'IST',
  Indochina: 'ICT',
  Irish: 'IST',
  Israel: 'IST IDT',
  Japan: 'JST JDT',
  Korean: 'KST KDT',
  'Lord Howe': 'LHST LHDT',
  Malaysia: 'MYT',
  Moscow: 'MSK MSD',
  Nepal: 'NPT',
  'New Zealand': 'NZST NZDT',
  Newfoundland: 'NST NDT',
  Pakistan: 'PKT PKST',
  Peru: 'PET PEST',
  Singapore: 'SGT',
  'South Africa': 'SAST',
  Taipei: 'CST CDT',
  'West Africa': 'WAT WAST',
  'Western European': 'WET WEST',
  'Western Indonesia': 'WIB',
};

const LONG_NAMES: Record<string, string> = { UTC: 'Coordinated Universal Time', GMT: 'Greenwich Mean Time' };

/** The key is a locale, a region and a style. */
const namesFor = /* @__PURE__ */ remembered((key) => {
  const [tag, timeZone, style] = key.split(' ');
  const reader = (locale: string, timeZoneName: Style) => {
    let format: Intl.DateTimeFormat | undefined;
    return (milliseconds: number): string => {
      format ??= localeNamed(locale).format({ timeZone, timeZoneName });
      return partOf(format, 'timeZoneName', milliseconds);
    };
  };
  const own = reader(tag, style as Style);
  const english = reader(DEFAULT_LOCALE, 'long');
  return byDay((milliseconds) => {
    const found = own(milliseconds);
    return (style === 'short' && /\d/.test(found) && abbreviation(english(milliseconds))) || found;
  });
});

function abbreviation(englishName: string): string | undefined {
  const [, place, season] = /^(.*?)(?: Standard| (Summer|Daylight))? Time$/.exec(englishName) ?? [];
  return ABBREVIATIONS[place]?.split(' ')[season ? 1 : 0];
}

/** A zone without a region is named by its offset. */
export function zoneName(timestamp: Timestamp, style: Style, locale: DateLocale): string {
  const { name, fixed } = timestamp.zone;
  if (fixed !== undefined) return (style.startsWith('long') && LONG_NAMES[`${name}`]) || (name ?? offsetId(fixed));
  spend(STEPS_PER_NAME);
  return namesFor(`${locale.tag} ${name} ${style}`)(timestamp.milliseconds);
}
