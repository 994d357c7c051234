import { describe, expect, test } from 'vitest';
import { failure, rendered } from '../support/variants.js';
import { ATTRIBUTE, DATA, HTML, MODERN, outputs, QUERY, r, STRING, values, warningsOf } from './cases.js';

describe("htmx's URLs, and those of lazy images", () => {
  const names = [
    'hx-get',
    'hx-post',
    'hx-put',
    'hx-patch',
    'hx-delete',
    'hx-push-url',
    'data-hx-get',
    'hx-get:inherited',
    'data-src',
    'data-srcset',
  ];
  outputs(
    names.map((name) => [
      r`<a ${name}="/s?q=\x"><a ${name}="\js">`,
      `<a ${name}="/s?q=${QUERY}"><a ${name}="about:invalid">`,
    ]),
  );
  outputs([
    [r`<a hx-\if on {get} \else {post}="?\x">`, `<a hx-get="?${QUERY}">`],
    [r`<a hx-get="\v">`, '<a hx-get="about:invalid">', { v: 'js:go()' }],
    [r`<a hx-get="js:go(\s)">`, '<a hx-get="js:go(&quot;a b&quot;)">'],
    [r`<a ws-connect="\v?\x">`, `<a ws-connect="wss://a.test/?${QUERY}">`, { v: 'wss://a.test/' }],
  ]);
  values(r`<a hx-confirm="\v">`, [['Sure?'], ['Note: a'], ['js:go()', ' js:go()']]);
  values(r`<a hx-confirm="Delete {\v}?">`, [['js:go()']]);
});

const EXPRESSIONS = `x-data x-init x-show x-text x-model.lazy x-bind:class :class x-on:click @click.prevent x-for v-if
  v-bind:id v-on:click #default hx-on:click hx-on::after-request hx-on-click data-hx-on:click`.split(/\s+/);

describe("a library's code is script in the modern edition", () => {
  outputs(
    EXPRESSIONS.map((name) => [r`<a ${name}="f('\x', \s)">`, `<a ${name}="f('${STRING}', &quot;a b&quot;)">`]),
    MODERN,
  );
  outputs(
    [
      [r`<a x-data="{ name: '\v' }">`, r`<a x-data="{ name: 'O\u0027Brien' }">`, { v: "O'Brien" }],
      [r`<a x-data="\v"><a x-data="\v | json">`, '<a x-data="{&quot;a&quot;:1}">'.repeat(2), { v: { a: 1 } }],
      [
        r`<a hx-vals='{"a": "\x", "b": \v}'>`,
        r`<a hx-vals='{"a": "${STRING}", "b": &quot;\\\u0022&quot;}'>`,
        { v: '\\"' },
      ],
      [r`<a @{\v}="f(\s)">`, '<a @click="f(&quot;a b&quot;)">', { v: 'click' }],
      [
        r`<a x-ref="\s" x-transition:enter="\s" hx-target="#\s">`,
        '<a x-ref="a b" x-transition:enter="a b" hx-target="#a b">',
      ],
    ],
    MODERN,
  );

  test.each(['x-init', 'v-html', 'hx-get', 'hx-vals', 'http-equiv'])('data may not choose the name %s', (v) => {
    expect(failure(r`<a \v="1">`, { v }, MODERN).code).toBe('bad-name');
    expect(rendered(r`<a \v="1">`, { v }, HTML)).toBe(`<a ${v}="1">`);
  });
});

describe('and draws a warning in classic', () => {
  test.each([...EXPRESSIONS, 'hx-vals'])('%s', (name) => {
    const source = r`<a ${name}="f('\x')">`;
    expect(rendered(source, DATA, HTML)).toBe(`<a ${name}="f('${ATTRIBUTE}')">`);
    expect(warningsOf(source)).toEqual(['library-code']);
  });

  test.each([r`{\x | json}`, r`{\x | safe}`, r`f({\xs | size})`])('but not for %s', (code) => {
    expect(warningsOf(`<a x-data="${code}">`)).toEqual([]);
  });
});
