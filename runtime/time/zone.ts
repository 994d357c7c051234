import { fail } from '../error.js';
import { remembered } from '../remembered.js';
import { offsetFormat, offsetIn, offsetSeconds } from '../values/date-text.js';
import { byDay } from './by-day.js';
import { DAY, digits } from './calendar.js';

/** A region such as `Europe/Paris`, or a fixed offset. */
export interface Zone {
  /** As it was written; absent for a bare offset. */
  readonly name?: string;
  /** In seconds; absent for a region. */
  readonly fixed?: number;
}

export const UTC: Zone = { fixed: 0 };

export const LARGEST_OFFSET = 64_800;

/** The seconds of `Z`, `+05`, `+0530` or `+05:30`, or undefined for any other text. */
export function parseOffset(text: string): number | undefined {
  if (!/^(z|[+-]\d\d(:?[0-5]\d){0,2})$/i.test(text)) return undefined;
  const seconds = offsetSeconds(text) || 0;
  return Math.abs(seconds) <= LARGEST_OFFSET ? seconds : undefined;
}

/** `+05:30`, with seconds only if there are any. */
export function offsetText(seconds: number): string {
  const size = Math.abs(seconds);
  const clock = `${digits(Math.floor(size / 3600), 2)}:${digits(Math.floor(size / 60) % 60, 2)}`;
  return (seconds < 0 ? '-' : '+') + clock + (size % 60 ? ':' + digits(size % 60, 2) : '');
}

export const offsetId = (seconds: number): string => (seconds ? offsetText(seconds) : 'Z');

const offsetsOf = /* @__PURE__ */ remembered((name) => {
  const format = offsetFormat(name);
  return byDay((milliseconds) => offsetSeconds(offsetIn(format, milliseconds)));
});

export const zoneNamed = /* @__PURE__ */ remembered((name): Zone => {
  const [, prefix, rest] = /^(UTC|GMT|)(.*)$/s.exec(name) as RegExpExecArray;
  const fixed = prefix && !rest ? 0 : parseOffset(rest.replace(/^([+-])(\d)$/, '$10$2'));
  if (fixed !== undefined) return prefix ? { name: prefix + (fixed ? offsetText(fixed) : ''), fixed } : { fixed };
  // Newer engines take offsets as names, and more of them than `parseOffset` does.
  if (!/^[a-z]/i.test(name)) fail('bad-time-zone', `unknown time zone "${name}"`);
  offsetsOf(name);
  return { name };
});

/** In seconds. */
export const offsetAt = (zone: Zone, milliseconds: number): number =>
  zone.fixed ?? offsetsOf(zone.name as string)(milliseconds);

/** The instant of a wall-clock time: the earlier one where clocks went back, and a later time where they skipped it. */
export function instantIn(zone: Zone, wallClock: number): number {
  const [before, after] = [-DAY, DAY].map((shift) => offsetAt(zone, wallClock + shift));
  const holds = (offset: number): boolean => offsetAt(zone, wallClock - offset * 1000) === offset;
  return wallClock - (holds(before) || !holds(after) ? before : after) * 1000;
}
