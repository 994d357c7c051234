import { remembered } from '../remembered.js';
import { current } from '../render.js';
import { expectText, wrongType } from '../values/expect.js';
import { isNil } from '../values/kind.js';
import { fractionText, POWERS, toExact } from './exact.js';
import { DEFAULT_LOCALE, formatByIntl, makeFormatter } from './intl.js';
import { type Layout, layoutOf } from './layout.js';
import { numberOf } from './operands.js';
import { unitsAt } from './round.js';
import type { RoundingMode } from './rounding-mode.js';
import { NOT_SMALL, scaleOf, unitsOf } from './units.js';

const plainLayout = /* @__PURE__ */ remembered((locale) =>
  layoutOf(makeFormatter(locale, { minimumFractionDigits: 1, maximumFractionDigits: 1 })),
);

/** The key is a currency and a locale, on a line each. */
const knownMoneyLayout = /* @__PURE__ */ remembered((key) => {
  const [currency, ...locale] = key.split('\n');
  return layoutOf(makeFormatter(locale.join('\n'), { style: 'currency', currency }));
});

let latest: { locale: string; currency: string; layout: Layout | null } | undefined;

/** Making the key takes as long as writing the amount, and a page seldom changes its currency. */
function moneyLayout(locale: string, currency: string): Layout | null {
  if (latest?.locale !== locale || latest.currency !== currency) {
    latest = { locale, currency, layout: knownMoneyLayout(`${currency}\n${locale}`) };
  }
  return latest.layout;
}

function quickMoney(number: unknown, layout: Layout, mode: RoundingMode): string | undefined {
  const isExact = mode === 'UNNECESSARY';
  const units = unitsAt(number, layout.scale, isExact ? 'DOWN' : mode);
  if (Number.isNaN(units) || (isExact && units !== unitsAt(number, layout.scale, 'UP'))) return undefined;
  return layout.ofUnits(units);
}

const LONG_DECIMAL = /^(-?)(\d{1,15})\.(\d+)$/;

function quickPlain(number: unknown, layout: Layout): string | undefined {
  const scale = scaleOf(number);
  if (scale === NOT_SMALL) {
    const match = typeof number === 'number' ? LONG_DECIMAL.exec(`${number}`) : null;
    return match ? layout.ofDigits(match[1] !== '', +match[2], match[3]) : undefined;
  }
  const units = unitsOf(number, scale);
  const size = Math.abs(units);
  const whole = Math.floor(size / POWERS[scale]);
  return layout.ofDigits(units < 0, whole, scale ? fractionText(size - whole * POWERS[scale], scale).slice(1) : '');
}

/** A number with all its decimals, or an amount with those of its currency. */
export function format(value: unknown, locale?: unknown, currency?: unknown, mode: RoundingMode = 'HALF_EVEN'): string {
  const number = numberOf(value) ?? wrongType('format', 'a number', value);
  const tag = isNil(locale) ? `${current.options?.locale ?? DEFAULT_LOCALE}` : expectText('format', locale);
  const code = isNil(currency) ? undefined : expectText('format', currency);
  const layout = code === undefined ? plainLayout(tag) : moneyLayout(tag, code);
  const text = layout && (code === undefined ? quickPlain(number, layout) : quickMoney(number, layout, mode));
  return text ?? formatByIntl(toExact(number), tag, code, mode);
}
