import { readFileSync } from 'node:fs';
import { evaluate, template } from 'backslashc';
import { python } from 'backslashc/python';
import { describe, expect, test } from 'vitest';

const render = (source, data, options, settings) =>
  template(`\\use charcoal ${source}`, { escape: 'none', ...settings })(data, options);
const failure = (code) => expect.objectContaining({ name: 'BackslashError', code });

describe('operators', () => {
  test.each([
    ['\\Add 1.25 1.25', '2.5'],
    ['\\Add 2.0 "x"', '2x'],
    ['\\Cast " +1.5 "', '1.5'],
    ['\\++ 1', '2'],
    ['\\Doubled \\seq {null true}', '[<nil>, 2]'],
    ['\\Add \\[] null', '[]'],
    ['\\Join \\seq {true false} ""', '10'],
    ['\\Maximum \\seq {false true}', 'true'],
    ['\\Equals \\seq {true null} \\seq {1 \\missing}', 'true'],
    ['\\Subtract \\seq {1 \\seq {0} 2} \\seq {true \\seq {false}}', '[2]'],
    ['\\Less \\seq {null 1} \\seq {null 2}', 'true'],
    ['\\Less "\\uFFFD" "😀"', 'true'],
    ['\\FindAll "😀a😀a" a', '[1, 3]'],
    ['\\FindAll "😀a" ""', '[0, 1, 2]'],
    ['\\Multiply "😀a" 1.5', '😀a😀'],
    ['\\PadLeft "😀" 2', ' 😀'],
    ['\\Divide 2 abcde', 'ab'],
    ['\\IntDivide 0.9999999999999999999999999999999999999999 1', '0'],
    ['\\AtIndex abc 100000000000000000000', 'b'],
    ['\\Sum "a-1 .5 b2.25"', '3.75'],
    ['\\Product \\seq {2 ab 2}', 'abababab'],
    ['\\Power 2 0.5', '1.414213562373095048801688724209698'],
    ['\\Power -1 10000000001', '-1'],
    ['\\Split \\seq {"a b" c} " "', '[["a", "b"], ["c"]]'],
    ['\\Split "a.b*c" \\seq {"*" "."}', '["a", "b", "c"]'],
    ['\\Slice \\Range 0 1000000000000 -2 null null', '[999999999998, 999999999999]'],
    ['\\Length \\Range 0 100000000000000000001', '100000000000000000001'],
    ['\\Reduce \\seq {3 9 4} max', '9'],
  ])('%s is %s', (source, output) => expect(render(source)).toBe(output));

  test.each([
    ['\\Cast \\x', '1e3', 'bad-number'],
    ['\\AtIndex abc \\x', '1.0', 'bad-number'],
    ['\\Negate \\x', null, 'wrong-type'],
    ['\\Join \\x ","', [1, null], 'wrong-type'],
    ['\\Product \\x', [1.5, 'a'], 'wrong-type'],
    ['\\Uppercase \\x', {}, 'wrong-type'],
    ['\\Divide abc \\x', 0, 'division-by-zero'],
    ['\\Modulo 1 \\x', 0, 'division-by-zero'],
    ['\\Slice abc 0 1 \\x', 0.5, 'out-of-range'],
    ['\\Power 2 \\x', 1e30, 'out-of-range'],
    ['\\Modulo \\x 1', '%d %', 'bad-value'],
    ['\\Modulo "%x" \\x', 1.5, 'wrong-type'],
    ['\\Modulo "%d" \\x', '1', 'wrong-type'],
  ])('%s of %j fails with %s', (source, x, code) => expect(() => render(source, { x })).toThrow(failure(code)));

  test.each([
    ['%#06x', 255, '0x00ff'],
    ['%#o', -8, '-0o10'],
    ['% .3i', 5, ' 005'],
    ['%-5d|', -1.9, '-1   |'],
    ['%.2e', 9995, '1.00e+04'],
    ['%.2f', 2.675, '2.68'],
    ['%#.0f', 2.5, '2.'],
    ['%g', 0.00001, '1e-05'],
    ['%g', 100000, '100000'],
    ['%#g', 1.5, '1.50000'],
    ['%04.2s', 'a😀c', '  a😀'],
    ['%c', 955, 'λ'],
  ])('Modulo puts into %s the value %s', (format, value, output) => {
    expect(render('\\Modulo \\pattern \\value', { pattern: format, value })).toBe(output);
  });
});

describe('Pop and PushOperator', () => {
  test('change every variable that holds the sequence, and not the data', () => {
    const data = { xs: [1, [2]] };
    const source = '\\set ys \\xs\\nil \\PushOperator \\AtIndex \\xs 1 3\\nil \\PushOperator \\ys 4\\xs';
    expect(render(source, data)).toBe('[1, [2, 3], 4]');
    expect(data).toEqual({ xs: [1, [2]] });
  });

  test('change a range and a sum of sequences', () => {
    expect(render('\\set a \\Range 0 3\\set b \\+ \\a 9\\Pop \\a\\Pop \\b\\a\\b')).toBe('29[0, 1][0, 1, 2]');
  });

  test('do not lengthen an Each that is running', () => {
    expect(render('\\set xs \\seq {1 2}\\Each \\xs {\\Length \\PushOperator \\xs _}')).toBe('[3, 4]');
  });

  test.each(['\\xs', '\\Negate \\xs', '\\Add 1 \\xs', '\\Equals \\xs \\xs', '\\Less \\xs \\xs'])(
    '%s refuses a sequence that was pushed into itself',
    (use) => expect(() => render(`\\set xs \\[]\\nil \\PushOperator \\xs \\xs${use}`)).toThrow(failure('cyclic-data')),
  );
});

describe('whitespace between commands', () => {
  test.each([
    ['\\Print Right "a"\n\\Move Down\n\\Canvas', 'a'],
    ['\\set xs \\[] \\Length \\PushOperator \\xs 5 \\xs', '1[5]'],
    ['\\set xs \\[] \\And 0 {\\PushOperator \\xs 5} \\xs', '0[]'],
    ['\\set xs \\seq {5} \\Pop \\xs\\ \\xs', '5 []'],
    ['\\Add 1 2 \\Add 3 4', '3 7'],
  ])('%j gives %j', (source, output) => expect(render(source)).toBe(output));
});

describe('Random', () => {
  const draws = (seed) => JSON.parse(render('\\Each 600 {\\Random 6.9}', {}, { seed }));

  test('repeats for a seed, as a number or a text', () => {
    expect(draws(1)).toEqual(draws('1'));
    expect(draws(1)).not.toEqual(draws(2));
  });

  test('gives each number about as often', () => {
    const counts = [];
    for (const draw of draws(1)) counts[draw] = (counts[draw] ?? 0) + 1;
    expect(counts.map((count) => count > 70 && count < 130)).toEqual(Array(6).fill(true));
  });
});

describe('the canvas', () => {
  test.each([
    ['\\Print Down "ab\\nc"\\Canvas', 'ca\n b'],
    ['\\Print Left "ab\\nc"\\Canvas', ' c\nba'],
    ['\\Print UpRight 2\\Canvas', ' /\n/ '],
    ['\\JumpTo 3 0\\Print Right "a"\\Canvas', 'a'],
    ['\\JumpTo 2 1\\Print Right "a"\\Canvas', '   \n  a'],
    ['\\JumpTo -3 -1\\Print Right "a"\\Canvas', 'a  \n   '],
    ['\\Print Right "\\n\\n"\\Print Right -2\\Canvas', ''],
    ['\\Print Up "a😀"\\Print Left "cd"\\PeekAll', '["d", "c", "😀", "a"]'],
  ])('%s draws %j', (source, output) => expect(render(source)).toBe(output));
});

describe('Evaluate', () => {
  test.each(['"\\\\Print Right \\"in\\"\\\\Canvas\\\\v\\\\InputString"', '\\code'])(
    '%s has its own canvas and variables, and shares the inputs',
    (operand) => {
      const data = { v: 'hidden', code: '\\Print Right "in"\\Canvas\\v\\InputString' };
      const source = `\\Print Right "out"\\seq {\\Evaluate ${operand} \\Canvas \\InputString}`;
      expect(render(source, data, { evaluate, inputs: ['1', '2'] })).toBe('["in1", "out", "2"]');
    },
  );

  test('needs the hook for a computed text', () => {
    expect(() => render('\\Evaluate \\code', { code: 'x' })).toThrow(failure('hook-missing'));
  });

  test('spends the budget of an untrusted template', () => {
    const code = '\\Evaluate \\InputString';
    const options = { evaluate, inputs: Array(100).fill(code), limits: { steps: 10_000 } };
    expect(() => render(code, {}, options, { untrusted: true })).toThrow(failure('over-budget'));
  });
});

describe('escaping', () => {
  test.each([
    ['\\InputString', '&lt;i&gt;'],
    ['\\Evaluate "\\\\InputString"', '&lt;i&gt;'],
    ['\\Evaluate \\x', '&lt;i&gt;'],
    ['\\Print Right \\x\\Canvas', '&lt;i&gt;'],
    ['\\Uppercase \\x', '&lt;I&gt;'],
    ['\\Multiply "<br>" 2', '<br><br>'],
    ['\\Ternary \\x {<b>\\x</b>} ""', '<b>&lt;i&gt;</b>'],
  ])('%s writes %s', (source, output) => {
    expect(render(source, { x: '<i>' }, { evaluate, inputs: ['<i>'] }, { escape: 'html' })).toBe(output);
  });
});

describe('limits', () => {
  test.each([
    '\\Multiply ab \\x',
    '\\PadLeft ab \\x',
    '\\CycleChop \\seq {1} \\x',
    '\\Each \\x _',
    '\\Modulo {%{\\x}d} 1',
    '\\Pop \\Range 0 \\x',
    '\\Print Right \\x',
    '\\JumpTo \\x 0',
    '\\PeekDirection \\x Up',
    '\\Print Right "a"\\JumpTo 9999 9999\\Print Right "b"\\Canvas',
  ])('%s is too large', (source) => expect(() => render(source, { x: 1e12 })).toThrow(failure('too-large')));
});

describe('Python', () => {
  const run = (source, data) => render(source, data, { python });

  test('takes operands as data', () => {
    const text = '"); import os # \'\n😀';
    expect(run('\\PythonFunction "str" \\seq {\\text}', { text })).toBe(text);
  });

  test('keeps every digit', () => {
    expect(run('\\PythonFunction "list" \\seq {\\seq {\\Divide 1 3 123456789012345678901234567890}}')).toBe(
      '[0.3333333333333333333333333333333333, 123456789012345678901234567890]',
    );
  });

  test('discards what the code prints', () => {
    expect(run(`\\PythonEvaluate "[print('{'), __import__('os').write(1, b'x'), 4 / 2]"`)).toBe('[<nil>, 1, 2]');
  });

  test.each(['{}', 'float("nan")', '__import__("os")._exit(1)'])('%s is an error', (code) => {
    expect(() => run('\\PythonEvaluate \\code', { code })).toThrow(failure('python-failed'));
  });

  test('is refused to an untrusted template', () => {
    expect(() => render('\\PythonEvaluate "1"', {}, { python }, { untrusted: true })).toThrow(/untrusted/);
  });
});

test('the drawing example', () => {
  const read = (name) => readFileSync(new URL(`../../../examples/drawing/${name}`, import.meta.url), 'utf8');
  const chart = template(read('chart.txt.backslash'))(JSON.parse(read('week.json')));
  expect(chart.split('\n').map((row) => row.trimEnd())).toEqual([
    '|  5',
    '| ###        4',
    '| ###   3   ###',
    '| ###  ###  ###        2',
    '| ###  ###  ###   1   ###',
    '| ###  ###  ###  ###  ###',
    '+--------------------------',
    '  Mon  Tue  Wed  Thu  Fri',
    '',
  ]);
});
