import { compile, template } from 'backslashc';
import { expect, it } from 'vitest';
import { errorOf, inMemory, streamOutcomes, VARIANTS } from '../support/variants.js';

const raw = String.raw;
const SHARE = raw`\def share k {\/ 1 k}`;

/** The error of every form, optimised or not. */
async function errorsOf(source, files, data, settings) {
  const options = { ...inMemory(files, 'main.backslash'), edition: 'modern', ...settings };
  return [
    ...Object.values(VARIANTS).map((variant) => errorOf(() => template(source, { ...options, ...variant })(data))),
    ...Object.values(await streamOutcomes(source, data, options)).map(({ error }) => error),
  ];
}

const placeOf = ({ file, line, column }) => `${file.replace('.backslash', '')}:${line}:${column}`;
const chainOf = (error) => [placeOf(error), ...(error.calls ?? []).map((call) => `${call.name} ${placeOf(call)}`)];

it.each([
  ['the call that failed', [SHARE, raw`\share 1`, raw`  \share zero`], ['main:1:15', 'share main:3:3']],
  [
    'a macro in a macro',
    [SHARE, raw`\def row k {<td>\share k</td>}`, raw`\row one`, raw`\row zero`],
    ['main:1:15', 'share main:2:17', 'row main:4:1'],
  ],
  ['a macro whose value is used', [SHARE, raw`\zero | share | round`], ['main:1:15', 'share main:2:9']],
  ['a macro in a lambda', [SHARE, raw`\list | map {\share _} | sum`], ['main:1:15', 'share main:2:14']],
  ['a lambda in a macro', [raw`\def all ks {\ks | map {\/ 1 _} | sum}`, raw`\all list`], ['main:1:25', 'all main:2:1']],
  ['a macro in a loop', [SHARE, raw`\for k in list {\share k\if k > 5 {\break}}`], ['main:1:15', 'share main:2:17']],
  ['no call, for an argument', [SHARE, raw`\share (one | / zero)`], ['main:2:15']],
  ['no call, after one has returned', [SHARE, raw`\share one \/ 1 zero`], ['main:2:12']],
  [
    'includes and a macro of another file',
    [raw`\include "_library"`, raw`<p>\include "_table"</p>`],
    ['_library:1:15', 'share _row:2:1', '_row _table:1:17', '_table main:2:4'],
  ],
  [
    'a recursion',
    [raw`\def down k {\if k > 0 {\down (k | - 1)} \else {\/ 1 k}}`, raw`\down two`],
    ['main:1:49', 'down main:1:25', 'down main:1:25', 'down main:2:1'],
  ],
])('an error names %s', async (_, lines, chain) => {
  const files = {
    '_library.backslash': SHARE,
    '_table.backslash': raw`\for k in list {\include "_row"}`,
    '_row.backslash': '<tr>\n\\share k',
  };
  const data = { zero: 0, one: 1, two: 2, list: [1, 0] };
  for (const untrusted of [false, true])
    for (const error of await errorsOf(lines.join('\n'), files, data, { untrusted }))
      expect(chainOf(error)).toEqual(chain);
});

it('the stack holds the calls once, before the frames of JavaScript', async () => {
  const source = [SHARE, raw`\def row k {<td>\share k</td>}`, raw`\row zero`].join('\n');
  for (const { stack } of await errorsOf(source, {}, { zero: 0 })) {
    expect(stack.split('\n    at ')[0].split('\n')).toEqual([
      'BackslashError: main.backslash:1:15: cannot divide by zero',
      '    in share, called at main.backslash:2:17',
      '    in row, called at main.backslash:3:1',
    ]);
  }
});

it('a long recursion keeps its innermost calls and the outermost', async () => {
  const source = `${raw`\def down k {\if k > 0 {\down (k | - 1)} \else {\/ 1 k}}`}\n\\down depth`;
  for (const error of await errorsOf(source, {}, { depth: 300 }))
    expect(chainOf(error).slice(1)).toEqual([...Array(19).fill('down main:1:25'), 'down main:2:1']);
});

it('a render that succeeds keeps no record of its calls', () => {
  const { code } = compile(`${SHARE}\n\\share a \\share b`, { edition: 'modern', optimize: false });
  const uses = code.split('\n').filter((line) => /\b(CALLS|trace)\b/.test(line));
  expect(uses.length).toBeGreaterThan(2);
  for (const line of uses) expect(line).toMatch(/^(import|const CALLS =| *throw trace\()/);
});
