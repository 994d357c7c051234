// Writes numbers as `Intl` would, several times faster, by a layout that is learnt from it once.
import { displayNumber, PADDED } from '../values/number-text.js';
import { fractionText, POWERS } from './exact.js';

/** Every digit once, and enough of them to show two sizes of group. */
const SAMPLE = '-1234567890123.5';
const SAMPLE_DIGITS = '1234567890';

/** Beside the sample, these show every rule that a layout has. */
const PROBES = [0, 1, -1, 999, 1000, -10_000, 100_000, 1_000_000, 987_654_321_012_345];

const isAffix = ({ type }: Intl.NumberFormatPart): boolean => !/^(integer|group|decimal|fraction)$/.test(type);

const textOf = (parts: readonly Intl.NumberFormatPart[]): string => parts.map(({ value }) => value).join('');

/** What stands before the digits, and after them. */
const affixesOf = (parts: readonly Intl.NumberFormatPart[]): [string, string] => [
  textOf(
    parts.slice(
      0,
      parts.findIndex((part) => !isAffix(part)),
    ),
  ),
  textOf(parts.slice(parts.findLastIndex((part) => !isAffix(part)) + 1)),
];

export class Layout {
  /** How many decimals the formatter writes. */
  readonly scale: number;
  private readonly positive: readonly [string, string];
  private readonly negative: readonly [string, string];
  private readonly separator: string;
  private readonly point: string;
  /** The least number that has a separator: Spanish and Polish write 1000 without. */
  private readonly leastGrouped: number;
  /** Whether the groups before the last have two digits, as in India. */
  private readonly hasPairs: boolean;
  /** From 0 to 9; absent for ASCII. */
  private readonly digits: readonly string[] | undefined;
  private readonly fractions: string[] = [];

  constructor(formatter: Intl.NumberFormat) {
    const parts = formatter.formatToParts(SAMPLE);
    const ofType = (type: string) => parts.filter((part) => part.type === type).map(({ value }) => value);
    const groups = ofType('integer');
    const written = [...groups.join('')].slice(0, SAMPLE_DIGITS.length);
    const isGrouped = (value: number) => formatter.formatToParts(value).some(({ type }) => type === 'group');
    this.scale = formatter.resolvedOptions().maximumFractionDigits ?? 0;
    this.positive = affixesOf(formatter.formatToParts(1));
    this.negative = affixesOf(parts);
    this.separator = ofType('group')[0] ?? '';
    this.point = ofType('decimal')[0] ?? '';
    this.leastGrouped = [1e3, 1e4, 1e5].find(isGrouped) ?? Number.POSITIVE_INFINITY;
    this.hasPairs = [...(groups.at(-2) ?? '')].length === 2;
    this.digits = written.join('') === SAMPLE_DIGITS ? undefined : [written[9], ...written.slice(0, 9)];
  }

  /** `whole` is a safe integer that is not negative, and `decimals` are ASCII digits. */
  ofDigits(isNegative: boolean, whole: number, decimals: string): string {
    return this.finish(isNegative, decimals ? this.grouped(whole) + this.point + decimals : this.grouped(whole));
  }

  /** `units` is a safe integer, at the layout's scale. */
  ofUnits(units: number): string {
    const size = Math.abs(units);
    const power = POWERS[this.scale];
    const whole = Math.floor(size / power);
    return this.finish(units < 0, this.grouped(whole) + this.fraction(size - whole * power));
  }

  private fraction(units: number): string {
    this.fractions[units] ??= this.scale ? this.point + fractionText(units, this.scale).slice(1) : '';
    return this.fractions[units];
  }

  private grouped(whole: number): string {
    if (whole < this.leastGrouped) return displayNumber(whole);
    let rest = Math.floor(whole / 1000);
    let text = this.separator + PADDED[whole - rest * 1000];
    const size = this.hasPairs ? 100 : 1000;
    while (rest >= size) {
      const before = Math.floor(rest / size);
      const group = PADDED[rest - before * size];
      text = this.separator + (this.hasPairs ? group.slice(1) : group) + text;
      rest = before;
    }
    return displayNumber(rest) + text;
  }

  private finish(isNegative: boolean, number: string): string {
    const affixes = isNegative ? this.negative : this.positive;
    return affixes[0] + (this.digits ? inDigitsOf(this.digits, number) : number) + affixes[1];
  }
}

function inDigitsOf(digits: readonly string[], number: string): string {
  let text = '';
  for (let index = 0; index < number.length; index++) text += digits[number.charCodeAt(index) - 48] ?? number[index];
  return text;
}

/** Null where the formatter follows a rule that a layout does not have. */
export function layoutOf(formatter: Intl.NumberFormat): Layout | null {
  const layout = new Layout(formatter);
  const zeros = '0'.repeat(layout.scale);
  const agrees = (probe: number) => layout.ofDigits(probe < 0, Math.abs(probe), zeros) === formatter.format(probe);
  return PROBES.every(agrees) ? layout : null;
}
