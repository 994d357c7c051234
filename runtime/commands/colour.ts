import { fail } from '../error.js';
import { expectInteger } from '../number/integer.js';
import { describe, expectText } from '../values/expect.js';

const HEX = /^#([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i;
const RGB = /^(rgba?)\( ?([\d.]+) ?, ?([\d.]+) ?, ?([\d.]+) ?(?:, ?([\d.]+) ?)?\)$/;
const HSL = /^(hsla?)\( ?(-?[\d.]+) ?, ?([\d.]+)% ?, ?([\d.]+)% ?(?:, ?([\d.]+) ?)?\)$/;

/** Floating point may land just under a half that is exact in decimals. */
const NUDGE = 1e-9;

const fixed = (value: number, decimals: number): string => (value + NUDGE).toFixed(decimals);

const clampPercent = (value: number): number => Math.min(Math.max(value, 0), 100);

/** Hue and saturation stay, so each channel keeps its share of the room that the lightness leaves. */
function shiftChannels(channels: readonly number[], points: number): number[] {
  const room = (lightness: number): number => Math.min(lightness, 255 - lightness);
  const before = (Math.max(...channels) + Math.min(...channels)) / 2;
  const after = clampPercent(before / 2.55 + points) * 2.55;
  return channels.map((channel) =>
    Math.round(after + ((channel - before) * room(after)) / (room(before) || 1) + NUDGE),
  );
}

/** Undefined for a text that is no colour. */
function shiftColour(colour: string, points: number): string | undefined {
  const hex = HEX.exec(colour)
    ?.slice(1)
    .map((pair) => Number.parseInt(pair, 16));
  if (hex) return shiftChannels(hex, points).reduce((out, channel) => out + channel.toString(16).padStart(2, '0'), '#');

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
  const written = expectText(command, colour).trim().toLowerCase().replace(/\s+/g, ' ');
  return shiftColour(written, points) ?? fail('bad-colour', `\\${command} needs a colour, but got ${describe(colour)}`);
}

export const darken = (percent: unknown, colour: unknown): string => shift('darken', -1, percent, colour);

export const lighten = (percent: unknown, colour: unknown): string => shift('lighten', 1, percent, colour);
