/**
 * The display form of a decimal written as JavaScript writes numbers (`-1.5`, `15e-1`, `1e+21`), keeping every digit.
 * An exponent shows only from 1e100 up and under 1e-100.
 */
export const layOut = (written: string): string =>
  written.replace(/(\d+)\.?(\d*)e?(.*)/, (_, whole: string, fraction: string, exponent: string) => {
    const digits = whole + fraction;
    const scale = fraction.length - +exponent;
    const size = digits.length - scale - 1;
    if (size > 99 || size < -100) return `${digits.replace(/\B/, '.')}E${size > 0 ? '+' : ''}${size}`;
    if (scale <= 0) return digits.padEnd(size + 1, '0');
    return `${digits.slice(0, -scale) || 0}.${digits.slice(-scale).padStart(scale, '0')}`;
  });

/** The same for a decimal that may be a zero with an exponent, as no JavaScript number is. */
export function numberText(written: string): string {
  const scale = written.startsWith('0e') ? -written.slice(2) : Infinity;
  return scale > 1000 ? layOut(written) : scale > 0 ? `0.${'0'.repeat(scale)}` : '0';
}

const SMALL = /* @__PURE__ */ Array.from({ length: 1000 }, (_, n) => '' + n);
export const PADDED = /* @__PURE__ */ Array.from(SMALL, (digits) => digits.padStart(3, '0'));

/** Tables beat the engine's own conversion, whose cache misses on varied numbers. */
export function displayNumber(value: number): string {
  if (value >>> 0 === value && value < 1e6) {
    const thousands = (value / 1000) | 0;
    return thousands ? SMALL[thousands] + PADDED[value - thousands * 1000] : SMALL[value];
  }
  const written = '' + value;
  return written.includes('e') ? layOut(written) : written;
}
