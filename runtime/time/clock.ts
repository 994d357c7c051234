import { fail, type RenderCode } from '../error.js';
import { remembered } from '../remembered.js';
import { current, stateOf } from '../render.js';
import { scalarOf } from '../values/conversions.js';
import { describe } from '../values/expect.js';
import { KIND, kindOf } from '../values/kind.js';
import type { Instant } from './instant.js';
import { type DateLocale, DEFAULT_LOCALE, localeNamed } from './locale.js';
import { parseTimestamp } from './parse.js';
import { inZone, Timestamp } from './timestamp.js';
import { UTC, type Zone, zoneNamed } from './zone.js';

function textOption(name: 'timeZone' | 'locale', code: RenderCode): string | undefined {
  const value: unknown = current.options?.[name];
  if (typeof value === 'string' || value === undefined || value === null) return value || undefined;
  fail(code, `the render option ${name} must be text, but is ${describe(value)}`);
}

function renderZone(): Zone | undefined {
  const name = textOption('timeZone', 'bad-time-zone');
  return name ? zoneNamed(name) : undefined;
}

export const renderLocale = (): DateLocale => localeNamed(textOption('locale', 'bad-locale') ?? DEFAULT_LOCALE);

/** A timestamp or ISO text as a `Timestamp`, and any other value as undefined. A `Date` is in the render's zone. */
export function timestampOf(value: unknown): Timestamp | undefined {
  if (typeof value === 'string') return parseTimestamp(value);
  const kind = kindOf(value);
  if (kind === 'text') return parseTimestamp(`${value}`);
  if (kind === 'object') return timestampIn(scalarOf(value));
  if (kind !== 'timestamp') return undefined;
  return KIND in (value as object) ? (value as Timestamp) : inZone(value as Instant, renderZone() ?? UTC);
}

/** For what an object stands for. One that writes itself in UTC, as Day.js does in any zone, is an instant like a `Date`. */
function timestampIn(scalar: unknown): Timestamp | undefined {
  if (kindOf(scalar) === 'object') return undefined;
  const time = timestampOf(scalar);
  return time && typeof scalar === 'string' && scalar.endsWith('Z') ? inZone(time, renderZone() ?? UTC) : time;
}

/** Asking `Intl` is slow, so the answer is kept for as long as the machine's offset, in minutes, stays the same. */
const machineZone = /* @__PURE__ */ remembered((minutesBehind): Zone => {
  try {
    return zoneNamed(new Intl.DateTimeFormat().resolvedOptions().timeZone);
  } catch {
    return { fixed: Number(minutesBehind) * -60 };
  }
});

function readClock(): Timestamp {
  const given = current.options?.now;
  const zone = renderZone();
  if (given === undefined || given === null) {
    const clock = new Date();
    return new Timestamp(clock.getTime(), 0, zone ?? machineZone(`${clock.getTimezoneOffset()}`));
  }
  const time =
    timestampOf(given) ??
    fail('bad-timestamp', `the render option now must be a Date or ISO 8601 text, but is ${describe(given)}`);
  return zone ? inZone(time, zone) : time;
}

export const now = (): Timestamp => stateOf('now', readClock);
