import { runInNewContext } from 'node:vm';
import { template } from 'backslashc';
import { safe } from 'backslashc/runtime';
import Decimal from 'decimal.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CONTENT_COMMANDS } from '../../lib/compiler/commands/content.js';
import { CORE, PACKS } from '../../lib/compiler/commands/table.js';

class Point {
  x = 1;
  get y() {
    return 2;
  }
}

const cyclicList = [];
cyclicList.push(cyclicList);
const cyclicObject = {};
cyclicObject.self = cyclicObject;

/** Arrays and plain objects are frozen, so a command that changes its argument throws a bare error. */
const DATA = [
  ...[undefined, null, true, false, () => {}, Symbol('s')],
  ...[0, -0, 1, 2, -3, 2.5, 1e21, 5e-324, Number.MAX_VALUE, Number.NaN, -Infinity, 2n, -(10n ** 40n)],
  ...['1.50', 'NaN', '1e900000'].map((digits) => new Decimal(digits)),
  ...['', 'a', 'x', '12', 'a,b\n', '😀', '\ud800', '\0', '(', '__proto__', 'desc', 'de', 'UTC', 'y z', '#3366cc'],
  ...['2024-03-01', 'https://example.org', '{x, plural, other {#}} {x, date}', safe(''), safe('<b>')],
  ...[new Date(0), new Date(8.64e15), new Date(Number.NaN)],
  ...[[], [2, 1], ['b', safe('a')], [1, 'a', null, [2], {}], new Array(2), [Symbol('s'), Number.NaN], cyclicList],
  ...[[{ x: 2 }, new Point()], new Set([1, 'a']), new Float64Array(2), new BigInt64Array(1)],
  ...[{}, { x: 1, length: 2, size: 3, toString: 4 }, Object.create(null), JSON.parse('{"__proto__":1}'), cyclicObject],
  ...[
    new Map([
      [{}, 1],
      [2, 3],
    ]),
    new Point(),
    new DataView(new ArrayBuffer(1)),
    /a/,
    new Error('e'),
    Object('a'),
  ],
  ...runInNewContext('[[1], { x: 1 }, new Map([[1, 2]]), new Set([1]), new Date(0)]'),
  Promise.resolve(),
].map((value) => (Array.isArray(value) || value?.constructor === Object ? Object.freeze(value) : value));

/** The runtime's own classes, which only a template can make. */
const MADE = [
  '\\.. 1 3',
  '\\.. 1 0',
  '\\.. 0.5 1000000000000',
  '\\append 1 \\[]',
  '\\lit 2.50',
  '\\timestamp 0',
  '{<i>\\word}',
];

const VALUE_COUNT = DATA.length + MADE.length;
const SAMPLES = 1000;

/** One value for each of `count` arguments: every choice for up to two, and each value in each place for more. */
function choices(count) {
  const all = Array.from({ length: VALUE_COUNT }, (_, index) => index);
  if (count <= 2) return [[[]], all.map((a) => [a]), all.flatMap((a) => all.map((b) => [a, b]))][count];
  // Most commands refuse most values at once, so the other places lean to the ordinary ones.
  const ordinary = fc.constantFrom(
    ...[undefined, 1, 2, 'a', 'x', '2024-03-01'].map((value) => DATA.indexOf(value)),
    DATA.findIndex((value) => value?.[0] === 2),
  );
  const rows = fc.sample(
    fc.array(fc.oneof(fc.constant(DATA.indexOf(undefined)), ordinary, ordinary, fc.nat(VALUE_COUNT - 1)), {
      minLength: count,
      maxLength: count,
    }),
    { seed: 1, numRuns: SAMPLES * count },
  );
  return rows.map((row, index) => row.with(index % count, Math.floor(index / count) % VALUE_COUNT));
}

function callOf(command, pack) {
  let count = 0;
  const argument = ({ form }) => {
    if (form?.kind === 'word') return form.choices[0];
    return form?.kind === 'command' ? 'Add' : `{\\. pool \\. picks ${count++}}`;
  };
  const parts = [
    ...command.parameters.map(argument),
    ...(command.options ?? []).map((option) => `${option.name}: ${argument(option)}`),
  ];
  const pool = `\\set pool \\+ \\given \\seq {${MADE.join(' ')}}`;
  const start = CONTENT_COMMANDS.includes(command)
    ? `\\lit ${parts.splice(command.parameters.length - 1, 1)} | `
    : '\\';
  return { source: `${pack ? `\\use ${pack} ` : ''}${pool}${start}${command.names[0]} ${parts.join(' ')}`, count };
}

/** Only the picked values are given, so that a fault in one, such as being a promise, does not spoil the rest. */
const dataFor = (picks) => ({
  given: picks.map((pick) => DATA[pick]),
  picks: picks.map((pick, place) => (pick < DATA.length ? place : picks.length + pick - DATA.length)),
  word: 'w',
});

const COMMANDS = [
  ...[...new Set(CORE.values())].filter(({ names }) => names[0] !== 'include').map((command) => [command]),
  ...CONTENT_COMMANDS.map((command) => [command]),
  ...[...PACKS].flatMap(([pack, { commands }]) => commands.map((command) => [command, pack])),
].map(([command, pack]) => ({ name: command.names[0], ...callOf(command, pack) }));

// Most calls fail, and their stacks would take most of the time.
Error.stackTraceLimit = 0;

test.each(COMMANDS)('$name gives a result or a coded error for every kind of value', ({ source, count }) => {
  const render = template(source, { escape: 'html' });
  const faults = [];
  let reached = false;
  for (const picks of choices(count)) {
    try {
      render(dataFor(picks), { seed: 1, inputs: ['1'] });
      reached = true;
    } catch (error) {
      reached ||= error.code === 'hook-missing';
      if (error.name === 'BackslashError' && error.code !== 'data-threw') continue;
      faults.push({ values: picks.map((pick) => MADE[pick - DATA.length] ?? DATA[pick]), message: error.message });
    }
  }
  expect(faults.slice(0, 3)).toEqual([]);
  expect(reached).toBe(true);
});
