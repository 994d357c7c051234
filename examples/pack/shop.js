import { safe } from 'backslashc/runtime';

export const MAX_STARS = 5;

/** `\price 12.5 currency: "EUR"` */
export function price(amount, { currency = 'USD', locale = 'en-US' }) {
  return new Intl.NumberFormat(locale, { style: 'currency', currency }).format(amount);
}

/** `\counted 3 "item"` */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** `\stars 4.2`. Only a number goes into the markup, so it is safe to vouch for. */
export function stars(rating) {
  const full = Math.min(Math.max(Math.round(rating), 0), MAX_STARS);
  return safe(`<span title="${full} of ${MAX_STARS}">${'★'.repeat(full).padEnd(MAX_STARS, '☆')}</span>`);
}
