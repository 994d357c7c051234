import { compile } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { Compilation } from '../../lib/compiler/compilation.js';
import { parse } from '../../lib/compiler/syntax/index.js';
import { VariableTypes } from '../../lib/compiler/types/variables.js';

describe('variables', () => {
  test.each([
    ['\\b \\a.x \\var "first name" \\b', ['a', 'b', 'first name']],
    ['\\set a 1 \\a \\set b \\b', ['b']],
    ['\\if c {\\set a 1} \\else {\\set a 2 \\set b 2} \\a \\b', ['b', 'c']],
    ['\\for \\in x xs {\\x \\forloop.index \\y}', ['xs', 'y']],
    ['\\for xs {\\y}', ['xs', 'y']],
    ['\\use extras \\for \\entries \\o {\\key \\value}', ['o']],
    ['\\def unused {\\a}\\def m p {\\p \\q \\inner}\\m \\b', ['b', 'inner', 'q']],
    ['\\def inner {\\p}\\def outer p {\\inner}\\outer 1', []],
    ['\\xs | map {\\_.a \\b}', ['b', 'xs']],
    ['\\use charcoal \\Each \\xs {\\Add _ \\index}', ['xs']],
  ])('of %s', (source, variables) => {
    expect(compile(source).variables).toEqual(variables);
  });
});

describe('a template too large to follow in full', () => {
  const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('');
  const chain = (count, body) =>
    `\\def m0_ v {\\* \\v.n \\deep \\set late 1}${lines(count, (i) => `\\def m${i + 1}_ v {${body(`\\m${i}_`)}}`)}\\m${count}_ \\top \\* \\late \\after`;

  test.each([
    ['doubling macros', chain(40, (call) => `\\if go {${call} \\v.a ${call} \\v.b}`)],
    ['a long chain of macros', chain(2000, (call) => `${call} \\v`)],
  ])('keeps its variables and its certain uses: %s', (_, source) => {
    const { types, variables } = compile(source);
    expect(variables).toEqual(expect.arrayContaining(['after', 'deep', 'top']));
    expect(types).toContain('after: Numeric;');
    expect(types).not.toContain('late: ');
    expect(types.length).toBeLessThan(1_000_000);
  });

  test('keeps every variable of a value with many origins', () => {
    const source = `\\set v \\if c \\v0_ ${lines(100, (i) => `\\elsif c \\v${i + 1}_ `)} \\v`;
    expect(compile(source).variables).toHaveLength(102);
  });
});

test.each([
  ['\\* pri^ce 2', 'price', 'Numeric', []],
  [
    '\\us^er.name \\user.address.city',
    'user',
    'Fields<{ name?: unknown; address?: Fields<{ city?: unknown; }> | Nil; }> | Nil',
    ['address', 'name'],
  ],
  ['\\user.address^.city', 'user.address', 'Fields<{ city?: unknown; }> | Nil', ['city']],
  ['\\for p in ps {\\* p.n 2 \\p^.}', 'p', 'Fields<{ n: Numeric; }>', ['n']],
  ['\\for p in ps {\\forloop.^index}', 'forloop.index', 'Numeric', []],
  ['\\set xs \\seq {1 2}\n\\xs^', 'xs', 'Sequence<Numeric>', []],
  ['\\set o \\{a: "x"}\n\\o^', 'o', '{ a: Text }', ['a']],
  ['\\def never p {\\* ^p.n 2}', 'p', 'Fields<{ n: Numeric; }>', ['n']],
  ['\\def m v {\\v^}{\\m 1}{\\m "a"}', 'v', 'Numeric | Text', []],
  ['te^xt \\a', undefined],
])('the variable at the mark in %s', (marked, name, type, fields) => {
  const compilation = new Compilation(marked.replace('^', ''), { edition: 'modern' });
  const found = new VariableTypes(parse(compilation)).at(compilation.files.main, marked.indexOf('^'));
  expect(found && { ...found, type: found.type.replace(/\s+/g, ' ') }).toEqual(name && { name, type, fields });
});
