// How each region counts weeks, by CLDR 48. Engines tell only part of this, and differ, so the rules are kept here.
import type { WeekRules } from './calendar.js';

/** The regions whose week does not begin on Monday, by the day that it does. */
const FIRST_DAYS: readonly (readonly [day: number, regions: string])[] = [
  [5, 'MV'],
  [6, 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY'],
  [7, 'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH'],
  [7, 'MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW'],
];

/** The regions whose first week has at least four days. Elsewhere it is the one with 1 January. */
const FOUR_DAYS =
  'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';

const DAY_NAMES = ['mon', 'tue', 'wed', 'thu', 'fri', 'sat', 'sun'];

export function weekRulesOf(tag: string): WeekRules {
  const locale = new Intl.Locale(tag);
  const extension = (key: string): string | undefined =>
    new RegExp(`-u(?:-\\w{2,})*-${key}-(\\w+)`).exec(`${locale}`)?.[1];
  const override = extension('rg') ?? (locale.region ? undefined : extension('sd'));
  const region = override?.slice(0, 2).toUpperCase() ?? locale.maximize().region ?? '001';
  const isIso = locale.calendar === 'iso8601';
  const usual = isIso ? 1 : (FIRST_DAYS.find(([, regions]) => regions.includes(region))?.[0] ?? 1);
  return {
    firstDay: DAY_NAMES.indexOf(extension('fw') ?? '') + 1 || usual,
    minimalDays: isIso || FOUR_DAYS.includes(region) ? 4 : 1,
  };
}
