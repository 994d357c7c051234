/** Where a piece of CSV ends. `spaces`: the field holds only those so far, after which many readers take a quote. */
export interface CsvState {
  readonly at: 'start' | 'spaces' | 'field' | 'quoted' | 'closed' | 'off' | 'lost';
}

export const CSV_START: CsvState = { at: 'start' };

export function readCsv(state: CsvState, text: string, separator: string): CsvState {
  let { at } = state;
  if (at === 'off' || at === 'lost') return state;
  for (const character of text) {
    if (at === 'quoted') at = character === '"' ? 'closed' : at;
    else if (character === separator || character === '\n' || character === '\r') at = 'start';
    else if (character === '"' && at !== 'field') at = 'quoted';
    else at = character === ' ' && (at === 'start' || at === 'spaces') ? 'spaces' : 'field';
  }
  return at === 'start' ? CSV_START : { at };
}

/** Spreadsheets in much of Europe separate with semicolons. The first line of the author's that has any sign decides. */
export function separatorOf(text: string): string {
  // A tab that indents, and a bar between spaces, are layout.
  const lines = text.replace(/"[^"]*"|^\t+| \| /gm, '').split('\n');
  const line = lines.find((candidate) => /[,;\t|]/.test(candidate)) ?? '';
  const count = (sign: string): number => line.split(sign).length;
  return [',', ';', '\t', '|'].reduce((most, sign) => (count(sign) > count(most) ? sign : most));
}

export const describeCsv = ({ at }: CsvState): string =>
  at === 'quoted' ? 'a field in quotes' : 'a field without quotes';
