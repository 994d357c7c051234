import { fail } from '../error.js';

export function offsetFormat(timeZone: string): Intl.DateTimeFormat {
  try {
    return new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    fail('bad-time-zone', `no time zone "${timeZone}"`);
  }
}

/** The offset of a format's zone at an instant, as `+05:30`, `-00:44:30` or `Z`. */
export const offsetIn = (format: Intl.DateTimeFormat, instant: number | Date): string =>
  /[+-](?!00:00$).+/.exec(format.format(instant))?.[0] ?? 'Z';

export function offsetSeconds(offset: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offset.match(/\d\d/g) ?? [];
  return ((+hours * 60 + +minutes) * 60 + +seconds) * (offset[0] === '-' ? -1 : 1);
}

let latestZone: string | undefined;
let latestFormat: Intl.DateTimeFormat;

/** A `Date` as Java's `ZonedDateTime` shows it. Every module can meet one, so this needs none of the time commands. */
export function dateText(date: Date, timeZone: string | undefined): string {
  if (!date.toJSON()) fail('bad-timestamp', `${date}`);
  if (timeZone && timeZone !== latestZone) {
    latestFormat = offsetFormat(timeZone);
    latestZone = timeZone;
  }
  const offset = timeZone ? offsetIn(latestFormat, date) : 'Z';
  // As a time on the first day of 1970, an offset is its own milliseconds. This takes less code than `offsetSeconds`.
  const shift = +(offset[0] + Date.parse(`1970T${offset.slice(1)}Z`)) || 0;
  const local = new Date(+date + shift).toJSON();
  return local.replace(/((:00)?\.000)?Z/, offset) + (timeZone ? `[${timeZone}]` : '');
}
