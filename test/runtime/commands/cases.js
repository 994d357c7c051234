import { template } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';

export const render = (source, data, settings) => template(source, { escape: 'none', ...settings })(data);
export const html = (source, data) => render(source, data, { escape: 'html' });
export const failure = (code) => expect.objectContaining({ name: 'BackslashError', code });

export const gives = (rows, run = render) =>
  test.each(rows.map(([source, data, output]) => ({ source, data, output })))('$source gives $output', (row) => {
    expect(run(row.source, row.data)).toBe(row.output);
  });

export const fails = (rows) =>
  test.each(rows.map(([source, data, code]) => ({ source, data, code })))('$source fails with $code', (row) => {
    expect(() => render(row.source, row.data)).toThrow(failure(row.code));
  });

export const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 300 });

export const cyclic = { name: 'loop' };
cyclic.self = cyclic;
export const sparse = Object.assign(new Array(3), { 0: 1, 2: 3 });
export const FAMILY = '👨‍👩‍👧';
