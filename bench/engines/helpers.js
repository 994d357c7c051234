// What the peers' templates call as `h`: native methods, floats, and formatters that are made once.
import { marked } from 'marked';

function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.items.push(item);
    else groups.set(key, { key, items: [item] });
  }
  return [...groups.values()];
}

export const h = {
  groupBy,
  dollars: new Intl.NumberFormat('en-US', { style: 'currency', currency: 'USD' }),
  euros: new Intl.NumberFormat('de-DE', { style: 'currency', currency: 'EUR' }),
  day: new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' }),
  scriptJson: (value) => JSON.stringify(value).replaceAll('<', '\\u003c'),
  markdown: (text) => marked.parse(text),
};

// A global is the cheapest way in for the engines that have no imports.
globalThis.h = h;
