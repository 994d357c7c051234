import { expect, test } from 'vitest';
import { HTML, MODERN, outputs, r, warningsOf } from './cases.js';

test.each([
  r`<a onclick="{\v}">`,
  r`<script>var {\v} = 1</script>`,
  r`<script>a = {\v}()</script>`,
  r`<script>{\v}</script>`,
  '<script>start();\n{\\v}\nstop()</script>',
  r`<style>{\v}</style>`,
])('%s needs code, in both editions', (source) => {
  for (const options of [HTML, MODERN]) expect(warningsOf(source, options)).toEqual(['quoted-code']);
});

test.each([r`<a @click="\v">`, r`<input x-model="\v">`, r`\def page js: "" {<script>\js</script>}\page js: {go(\v)}`])(
  '%s needs code',
  (source) => expect(warningsOf(source, MODERN)).toEqual(['quoted-code']),
);

test.each([
  r`<a onclick="\v | safe" :title="\v" onblur="go(\v)">`,
  r`<script>a = \v == 1; row{\v}(); b = [\v]</script>`,
  '<script>\n\\v\n  .forEach(go)</script>',
  r`<script type="application/json">\v</script>`,
  r`<style>a { color: \v }</style>`,
])('%s needs a value', (source) => expect(warningsOf(source, MODERN)).toEqual([]));

test('a joined list in a script is one string', () => {
  expect(warningsOf(r`<script>a = [\xs | join ", "]</script>`, MODERN)).toEqual(['joined-list']);
});

outputs([[r`<a online="\s" ononline="go(\s)">`, '<a online="a b" ononline="go(&quot;a b&quot;)">']], MODERN);
