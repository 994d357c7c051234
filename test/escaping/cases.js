// What the tables of cases share.
import { compile, template } from 'backslashc';
import { expect, test } from 'vitest';
import { read, rendered } from '../support/variants.js';

export const r = String.raw;
export const HTML = { filename: 'page.html.backslash' };
export const XML = { filename: 'feed.xml.backslash' };

export const MODERN = { ...HTML, edition: 'modern' };

export const DATA = { x: `<"&'>`, s: 'a b', k: 2, on: true, xs: ['a<', 'b'], js: 'javascript:go()', path: '/p' };
/** `x`, as each place writes it. */
export const TEXT = `&lt;"&amp;'&gt;`;
export const ATTRIBUTE = '&lt;&quot;&amp;&#39;&gt;';
export const QUERY = '%3C%22%26%27%3E';
export const JSON_VALUE = r`"\u003c\"\u0026'\u003e"`;
export const STRING = r`\u003c\u0022\u0026\u0027\u003e`;
export const STYLE = r`\3c \22 \26 \27 \3e `;

/** Holds all three writers to one output. */
export async function expectOutput(source, data, options, output) {
  expect(rendered(source, data, options)).toBe(output);
  expect(await read(template(source, { ...options, output: 'stream' })(data))).toBe(output);
}

/** Each row is a template, its output, and any data beyond `DATA`. */
export function outputs(rows, options = HTML) {
  for (const [source, output, data] of rows) {
    test(`${source} ${data ? JSON.stringify(data) : ''}`, () =>
      expectOutput(source, { ...DATA, ...data }, options, output));
  }
}

/** Each row is a value for `v`, and what stands for it in the output; the value itself if that is left out. */
export const values = (source, rows, options) =>
  outputs(
    rows.map(([v, written = v]) => [source, source.replace(/\{\\v\}|\\v\b/, () => written), { v }]),
    options,
  );

/** The codes of the warnings that a template draws. */
export const warningsOf = (source, options = HTML) => compile(source, options).warnings.map(({ code }) => code);
