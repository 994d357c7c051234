import { expect, test } from 'vitest';
import { rendered } from '../support/variants.js';
import { DATA, r } from './cases.js';

// An instance that has its own text is escaped as that text is, and `toJSON` decides what a script or data file gets.
class Tricky {
  secret = 'hidden';
  constructor(text) {
    this.toString = () => text;
    this.toJSON = () => text;
  }
}

const PLACES = {
  html: [
    '@',
    '<title>@</title>',
    '<!--@-->',
    '<p title="@">',
    '<a href="@">',
    '<a href="@/@?@">',
    '<img srcset="@ 1x">',
    '<script>f(@, "@")</script>',
    '<p onclick="@.length">',
    '<p style="a: @; b: url(@)">',
    `<p hx-vals='{"a": @}' hx-confirm="@">`,
    '<meta http-equiv="refresh" content="0;@">',
    '<svg><![CDATA[@]]></svg>',
  ],
  json: ['{@: [@, "@"]}'],
  yaml: ['a: @', 'a:\n  @', 'a: [@]', 'a: "@"', "a: '@'", 'a: |\n  @'],
  csv: ['@,"@",a@'],
};

test.each(Object.entries(PLACES).flatMap(([format, places]) => places.map((place) => [format, place])))(
  'in %s: %s',
  (format, place) => {
    const options = { filename: `a.${format}.backslash`, edition: 'modern' };
    const source = place.replaceAll('@', r`{\v}`);
    for (const text of [DATA.x, DATA.js, '=a,\nb: c'])
      expect(rendered(source, { v: new Tricky(text) }, options)).toBe(rendered(source, { v: text }, options));
  },
);

test.each([
  ['html', '<script>@</script><p x-data="@">'],
  ['json', '@'],
  ['yaml', 'a: @\nb:\n  @'],
])('in %s, what toJSON leaves out is not written', (format, place) => {
  const v = [{ user: { name: 'Ada', secret: 'hidden', toJSON: () => ({ name: 'Ada' }) } }];
  const output = rendered(
    place.replaceAll('@', r`\v`),
    { v },
    { filename: `a.${format}.backslash`, edition: 'modern' },
  );
  expect(output).toContain('Ada');
  expect(output).not.toContain('hidden');
});
