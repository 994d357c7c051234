// A long template is split into parts, and parts that are alike share one function. Neither may show in a render.
import { compile, template } from 'backslashc';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { check } from '../support/fuzz.js';
import { errorOf, failure, rendered, streamOutcomes } from '../support/variants.js';

const raw = String.raw;
const OPTIONS = { filename: 'page.html.backslash', edition: 'modern', strict: false };

/** Each differs from one use to the next in a constant of some kind. */
const SECTIONS = [
  (i) => raw`<h2 id="s${i}">\title ${'é'.repeat(i % 5)}</h2>`,
  (i) => raw`\if flag_${i % 7} {<p>${i}</p>} \else {\title}`,
  (i) => raw`\for row in rows {<li title="\row.name">\row.n | * ${i}.5 | round scale: ${i % 3}</li>}`,
  (i) => raw`\for row in rows {\if row.n == ${i % 3} {\break}\row.name}`,
  (i) => raw`\rows | map {\+ _.n ${i}} | join "${i}"`,
  (i) => raw`<script>x = \{k${i % 2}: title, n: ${i % 2 ? 'null' : 'true'}}</script>`,
  (i) => raw`\card {<b>${i} \title</b>}`,
  (i) => raw`<p>${'long text '.repeat(20)}${i}\title | replace "a" "${i}"</p>`,
  (i) => raw`\set total total | default 0 | + ${i}` + '\n\\total',
];
const CARD = raw`\def card body {<div>\body\if nested {\card body}</div>}`;
const DATA = { title: 'a<b', flag_2: true, flag_5: 1, rows: [0, 1, 2].map((n) => ({ n, name: `"${n}"` })) };

const sourceOf = (kinds, count) =>
  [CARD, ...Array.from({ length: count }, (_, i) => SECTIONS[kinds[i % kinds.length]](i))].join('\n');

it('a long template gives the same text in every form as when it is left whole', () => {
  const kinds = fc.array(fc.nat(SECTIONS.length - 1), { minLength: 1, maxLength: 3 });
  const holds = async (chosen, untrusted) => {
    const [source, options] = [sourceOf(chosen, 420), { ...OPTIONS, untrusted }];
    const output = rendered(source, DATA, options);
    for (const outcome of Object.values(await streamOutcomes(source, DATA, options)))
      expect(outcome).toEqual({ output });
  };
  return check(fc.asyncProperty(kinds, fc.boolean(), holds), 4);
}, 600_000);

it('parts that are alike share their code', () => {
  const functionsOf = (count) => compile(sourceOf([0, 1, 2], count), OPTIONS).code.match(/^function /gm).length;
  expect(functionsOf(600)).toBeGreaterThan(2);
  expect(functionsOf(3000)).toBeLessThan(2 * functionsOf(600));
});

it('an error in a shared part has its own position and calls', () => {
  const lines = Array.from({ length: 900 }, (_, i) => raw`<p>\share (parts.k${i} | default 1)</p>`);
  const source = [raw`\def share k {\/ 1 k}`, ...lines].join('\n');
  for (const index of [0, 333, 700, 899]) {
    const error = failure(source, { parts: { [`k${index}`]: 0 } }, OPTIONS);
    expect(error).toMatchObject({ line: 1, calls: [{ name: 'share', line: index + 2, column: 4 }] });
  }
  const parts = { k500: Promise.resolve() };
  expect(errorOf(() => template(source, OPTIONS)({ parts }))).toMatchObject({ line: 502 });
});
