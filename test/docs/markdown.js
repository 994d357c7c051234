/** A code span. A table's cell cannot hold a line feed, so it shows as ⏎. */
export const code = (text) => `\`${text.replaceAll('\n', '⏎')}\``;

const row = (cells) => `| ${cells.map((cell) => cell.replaceAll('|', '\\|')).join(' | ')} |`;

export const section = (title, introduction, head, rows) =>
  [`## ${title}`, introduction, [row(head), `|${'---|'.repeat(head.length)}`, ...rows.map(row)].join('\n')]
    .filter(Boolean)
    .join('\n\n');

export const generatedPage = (source, parts) =>
  `<!-- Made from ${source} by: npx tsc && npx vitest run test/docs -u -->\n\n${parts.join('\n\n')}\n`;
