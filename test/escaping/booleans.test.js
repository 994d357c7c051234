import { describe, expect, test } from 'vitest';
import { failure, inMemory, rendered } from '../support/variants.js';
import { ATTRIBUTE, DATA, MODERN, outputs, r, warningsOf } from './cases.js';

describe('in the modern edition', () => {
  test.each([true, 'false', 1, ['a'], {}])('%j is on', (v) => {
    expect(rendered(r`<input checked="\v">`, { v }, MODERN)).toBe('<input checked>');
  });

  test.each([false, null, undefined, '', 0, []].map((v) => [v]))('%j is off', (v) => {
    expect(rendered(r`<input checked="\v">`, { v }, MODERN)).toBe('<input>');
  });

  outputs(
    [
      [
        r`<input id="a" Disabled='\on' required=\on readonly = "\off" value="\x">`,
        `<input id="a" Disabled required value="${ATTRIBUTE}">`,
      ],
      ['<option\n  selected="\\off"\n  open="\\on"/>', '<option\n  open/>'],
      [r`<input checked="\off"disabled>`, '<input disabled>'],
      [r`<input checked="\xs | contains "b"" disabled="\= k 3">`, '<input checked>'],
      [r`<input checked="\if on {checked}" disabled="\if off {true} \else {false}">`, '<input checked>'],
      [r`\def same v {\v}<input checked="\same off" disabled="\same on">`, '<input disabled>'],
      [
        r`<x-list default="\s" loop="\on" controls="\off" disabled="\s"><x-list default="a-\k"><video loop="\s">`,
        '<x-list default="a b" loop disabled><x-list default="a-2"><video loop>',
      ],
      [r`<input\if on { checked="\off"}>`, '<input>'],
      [r`\set v {<input checked="\off" open="\on">}` + '\n' + r`\v`, '<input open>'],
      [
        r`<p hidden="\v"><p hidden="\s"><p hidden="\off">`,
        '<p hidden="until-found"><p hidden><p>',
        { v: 'until-found' },
      ],
      [
        r`<p aria-hidden="\off" data-open="\off" title="open='\off'">open="\off"`,
        `<p aria-hidden="false" data-open="false" title="open='false'">open="false"`,
      ],
    ].map(([source, output, data]) => [source, output, { off: false, ...data }]),
    MODERN,
  );

  test.each([r`\k == \k`, r`\on\on`, r` \on`, r`is-\if on {on}`])('checked="%s" is an error', (value) => {
    expect(failure(`<input checked="${value}">`, DATA, MODERN).code).toBe('boolean-attribute');
  });

  test('XHTML repeats the name, and other XML has no such attributes', () => {
    const source = r`<a open="\on" hidden="\off"/>`;
    const inFile = (name) => rendered(source, { on: true, off: false }, { ...MODERN, filename: `${name}.backslash` });
    expect(inFile('a.xhtml')).toBe('<a open="open"/>');
    expect(inFile('a.xml')).toBe('<a open="true" hidden="false"/>');
  });
});

test('the file that holds the attribute decides, and classic draws a warning', () => {
  const input = r`<input checked="\off">`;
  const files = inMemory({ '_new.backslash': r`\use modern` + `\n${input}` }, 'a.html.backslash');
  const source = r`${input}\include "_new"`;
  expect(rendered(source, { off: false }, files)).toBe('<input checked="false"><input>');
  expect(warningsOf(source, files)).toEqual(['always-on']);
});
