export const whole = (value) => Math.round(value).toLocaleString('en-US');
export const figure = (value) => (value >= 99.95 ? whole(value) : value.toPrecision(3));
export const ratio = (value) => value.toFixed(2);
export const growth = (before, after) => `×${(after / before).toFixed(1)}`;
export const megabytes = (bytes) => figure(bytes / 1e6);

/** A Markdown table under a caption, padded so that it reads in a terminal too. */
export function table(caption, head, rows) {
  const widths = head.map((_, i) => Math.max(3, ...[head, ...rows].map((row) => row[i].length)));
  const line = (cells) =>
    `| ${cells.map((cell, i) => (i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]))).join(' | ')} |`;
  const rule = widths.map((width, i) => (i ? ':'.padStart(width, '-') : '-'.repeat(width)));
  return [caption, '', ...[head, rule, ...rows].map(line)].join('\n');
}
