import { fail } from '../error.js';
import { expectInteger } from '../number/integer.js';
import { describe, expectText } from '../values/expect.js';

const HEX = /^#[\da-f]{6}$/i;
const RGB = /^(rgba?)\( ?([\d.]+) ?, ?([\d.]+) ?, ?([\d.]+) ?(?:, ?([\d.]+) ?)?\)$/;
const HSL = /^(hsla?)\( ?(-?[\d.]+) ?, ?([\d.]+)% ?, ?([\d.]+)% ?(?:, ?([\d.]+) ?)?\)$/;

/** Floating point may land just under a half that is exact in decimals. */
const NUDGE = 1e-9;

const fixed = (value: number, decimals: number): string => (value + NUDGE).toFixed(decimals);

const clampPercent = (value: number): number => Math.min(Math.max(value, 0), 100);

/** Hue and saturation stay, so each channel keeps its share of the room that the lightness leaves. */
function shiftChannels(channels: readonly number[], points: number): number[] {
  const [red, green, blue] = channels;
  const room = (lightness: number): number => Math.min(lightness, 255 - lightness);
  const before = (Math.max(red, green, blue) + Math.min(red, green, blue)) / 2;
  const after = clampPercent(before / 2.55 + points) * 2.55;
  return channels.map((channel) =>
    Math.round(after + ((channel - before) * room(after)) / (room(before) || 1) + NUDGE),
  );
}

function shiftHex(colour: string, points: number): string {
  const bits = Number.parseInt(colour.slice(1), 16);
  const [red, green, blue] = shiftChannels([bits >> 16, (bits >> 8) & 255, bits & 255], points);
  return `#${((1 << 24) | (red << 16) | (green << 8) | blue).toString(16).slice(1)}`;
}

/** For `rgb(…)` and the like. Undefined for a text that is no colour. */
function shiftFunction(colour: string, points: number): string | undefined {
  const [, notation, first, second, third, alpha] = RGB.exec(colour) ?? HSL.exec(colour) ?? [];
  if (!notation || notation.endsWith('a') !== (alpha !== undefined) || !(Number(alpha ?? 1) <= 1)) return undefined;
  const parts = [first, second, third].map(Number);
  if (notation.startsWith('rgb')) {
    if (!parts.every((channel) => channel <= 255)) return undefined;
    return `${notation}(${shiftChannels(parts, points).join(', ')}${alpha ? `, ${alpha}` : ''})`;
  }
  const [hue, saturation, lightness] = parts;
  if (!(Number.isFinite(hue) && saturation <= 100 && lightness <= 100)) return undefined;
  const shifted = `${fixed(hue, 1)}, ${fixed(saturation, 1)}%, ${fixed(clampPercent(lightness + points), 1)}%`;
  return `${notation}(${shifted}${alpha ? `, ${fixed(Number(alpha), 3)}` : ''})`;
}

function shift(command: string, sign: number, percent: unknown, colour: unknown): string {
  const points = sign * expectInteger(command, percent);
  const text = expectText(command, colour).trim();
  if (HEX.test(text)) return shiftHex(text, points);
  return (
    shiftFunction(text.toLowerCase().replace(/\s+/g, ' '), points) ??
    fail('bad-colour', `\\${command} needs a colour, but got ${describe(colour)}`)
  );
}

export const darken = (percent: unknown, colour: unknown): string => shift('darken', -1, percent, colour);

export const lighten = (percent: unknown, colour: unknown): string => shift('lighten', 1, percent, colour);
