/**
 * The display form of a decimal written as JavaScript writes numbers (`-1.5`, `15e-1`, `1e+21`), keeping every digit.
 * An exponent shows only from 1e100 up and under 1e-100.
 */
export function numberText(written: string): string {
  const match = /^(-?)(\d+)\.?(\d*)(?:e(.+))?$/.exec(written);
  if (!match) return written;
  const [, minus, whole, fraction, exponent = 0] = match;
  const digits = (whole + fraction).replace(/^0+\B/, '');
  const scale = fraction.length - +exponent;
  const size = digits === '0' && scale <= 1000 ? 0 : digits.length - scale - 1;
  if (size > 99 || size < -100) return `${minus}${digits.replace(/\B/, '.')}E${size > 0 ? '+' : ''}${size}`;
  if (scale <= 0) return minus + digits.padEnd(size + 1, '0');
  const padded = digits.padStart(scale + 1, '0');
  return `${minus + padded.slice(0, -scale)}.${padded.slice(-scale)}`;
}

const SMALL = /* @__PURE__ */ Array.from({ length: 1000 }, (_, n) => '' + n);
const PADDED = /* @__PURE__ */ SMALL.map((digits) => digits.padStart(3, '0'));

/** Tables beat the engine's own conversion, whose cache misses on varied numbers. */
export function displayNumber(value: number): string {
  if (value >>> 0 === value && value < 1e6) {
    const thousands = (value / 1000) | 0;
    return thousands ? SMALL[thousands] + PADDED[value - thousands * 1000] : SMALL[value];
  }
  const written = '' + value;
  return written.includes('e') ? numberText(written) : written;
}
