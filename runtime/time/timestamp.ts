import { KIND } from '../values/kind.js';
import { digits, type LocalTime, localTime } from './calendar.js';
import { type Instant, millisecondsOf } from './instant.js';
import { offsetAt, offsetId, type Zone } from './zone.js';

/** An instant, to the nanosecond, seen from a zone. */
export class Timestamp implements Instant {
  /** In seconds. */
  readonly offset: number;

  constructor(
    readonly milliseconds: number,
    readonly nanosOfMilli: number,
    readonly zone: Zone,
  ) {
    this.offset = offsetAt(zone, milliseconds);
  }

  get [KIND](): 'timestamp' {
    return 'timestamp';
  }

  getTime(): number {
    return this.milliseconds;
  }

  /** As RFC 3339 and JSON's readers want it: always with seconds, and without the region. */
  toISOString(): string {
    return isoText(this, true);
  }

  toString(): string {
    return isoText(this, false) + (this.zone.name ? `[${this.zone.name}]` : '');
  }
}

export const inZone = (instant: Instant, zone: Zone): Timestamp =>
  new Timestamp(millisecondsOf(instant), instant.nanosOfMilli ?? 0, zone);

export const wallClockOf = (timestamp: Timestamp): LocalTime =>
  localTime(timestamp.milliseconds + timestamp.offset * 1000, timestamp.nanosOfMilli);

/** At least `width` digits. From four up, a year that needs more gets a plus sign. */
export function yearText(year: number, width: number): string {
  const text = digits(Math.abs(year), width);
  if (year < 0) return '-' + text;
  return width > 3 && text.length > width ? '+' + text : text;
}

function isoText(timestamp: Timestamp, alwaysSeconds: boolean): string {
  const { year, month, day, hour, minute, second, nano } = wallClockOf(timestamp);
  let text = `${yearText(year, 4)}-${digits(month, 2)}-${digits(day, 2)}T${digits(hour, 2)}:${digits(minute, 2)}`;
  if (second || nano || alwaysSeconds) text += ':' + digits(second, 2);
  if (nano) text += '.' + digits(nano, 9).replace(/(000)+$/, '');
  return text + offsetId(timestamp.offset);
}
