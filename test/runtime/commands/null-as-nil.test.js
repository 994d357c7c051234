import { expect, test } from 'vitest';
import { failure, rendered, streamOutcomes } from '../../support/variants.js';

const { raw } = String;
const DATA = {
  nulls: [null],
  nils: [undefined],
  both: [[null], [undefined], [0]],
  a: { k: null },
  b: { k: undefined },
};

test.each([
  [raw`\= \nulls \nils`, 'true', 'false'],
  [raw`\/= \a \b`, 'false', 'true'],
  [raw`\= \nulls \seq {0}`, 'false', 'false'],
  [raw`\contains \nils \null`, 'true', 'false'],
  [raw`\contains \nulls \a.other`, 'true', 'false'],
  [raw`\contains \seq {\a} \b`, 'true', 'false'],
  [raw`\both | distinct | size`, '2', '3'],
  [raw`\both | flatten | distinct | size`, '2', '3'],
  [raw`\seq {\a \b} | groupBy k | size`, '1', '2'],
  [raw`\match \nulls \case \nils {same} \else {other}`, 'same', 'other'],
])('%s gives %s in the modern edition, and %s in classic', async (body, modern, classic) => {
  const source = raw`{\use extras}${body}`;
  expect(rendered(source, DATA, { edition: 'modern' })).toBe(modern);
  expect(rendered(source, DATA, { edition: 'modern', untrusted: true })).toBe(modern);
  for (const outcome of Object.values(await streamOutcomes(source, DATA, { edition: 'modern' })))
    expect(outcome).toEqual({ output: modern });
  expect(rendered(source, DATA)).toBe(classic);
});

test('a short field that lacks a vowel is a slip, and another short word is not', () => {
  const data = { rows: [{ name: 'a', host: 'b' }] };
  expect(failure(raw`\rows | map nme`, data, { edition: 'modern' }).reason).toContain('did you mean name?');
  expect(rendered(raw`\rows | filter hot`, data, { edition: 'modern' })).toBe('[]');
});
