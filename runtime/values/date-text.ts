import { fail } from '../error.js';

const offsetFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat>();

/** The offset of a named zone at an instant, as `+05:30`, `-00:44:30` or `Z`. */
export function offsetTextAt(milliseconds: number, timeZone: string): string {
  let format = offsetFormats.get(timeZone);
  if (!format) {
    try {
      format = new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
    } catch {
      fail('bad-time-zone', `unknown time zone "${timeZone}"`);
    }
    // Zone names ignore case, so data could spell endless ones.
    if (offsetFormats.size < 999) offsetFormats.set(timeZone, format);
  }
  return /[+-](?!00:00$).+/.exec(format.format(milliseconds).split('GMT')[1])?.[0] ?? 'Z';
}

export function offsetSeconds(offsetText: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = offsetText.match(/\d\d/g)?.map(Number) ?? [];
  return (hours * 3600 + minutes * 60 + seconds) * (offsetText[0] === '-' ? -1 : 1);
}

/** A `Date` as Java's `ZonedDateTime` shows it. Every module can meet one, so this needs none of the time commands. */
export function dateText(date: Date, timeZone: string | undefined): string {
  const milliseconds = date.getTime();
  if (Number.isNaN(milliseconds)) fail('bad-timestamp', 'this is an Invalid Date');
  const offset = timeZone ? offsetTextAt(milliseconds, timeZone) : 'Z';
  const local = new Date(milliseconds + offsetSeconds(offset) * 1000).toISOString();
  return local.replace(/((:00)?\.000)?Z/, offset) + (timeZone ? `[${timeZone}]` : '');
}
