import { type Command, type Parameter, runtime } from './signature.js';

const number = (name: string): Parameter => ({ name, types: ['number'] });
const numberOrText: Parameter = { name: 'value', types: ['number', 'text'] };

type Row = Pick<Command, 'names' | 'summary' | 'example'> & Partial<Command>;

const calculation = (name: string, parameters: Parameter[], row: Row): Command => ({
  parameters,
  result: ['number'],
  run: runtime(name, 'math'),
  ...row,
});

const unary = (name: string, row: Row): Command => calculation(name, [number('number')], row);
const binary = (name: string, row: Row): Command => calculation(name, [number('a'), number('b')], row);

export const NUMBER_COMMANDS: readonly Command[] = [
  {
    names: ['+'],
    parameters: [{ name: 'a' }, { name: 'b' }],
    result: ['number', 'text', 'sequence', 'object'],
    run: runtime('add', 'math'),
    trust: 'keeps',
    constantTime: true,
    summary:
      'Adds two numbers, joins two texts or sequences, merges two objects (`b` wins), or puts an item at that end of a sequence.',
    example: ['\\+ 0.1 0.2', '0.3'],
  },
  binary('subtract', { names: ['-'], summary: '`a` less `b`.', example: ['\\- 10 0.50', '9.50'] }),
  binary('multiply', { names: ['*'], summary: 'The product.', example: ['\\* 2.50 2', '5.00'] }),
  binary('divide', {
    names: ['/'],
    summary: '`a` divided by `b`, to at most 34 digits. A zero divisor is an error.',
    example: ['\\/ 10.00 4', '2.50'],
  }),
  binary('remainder', {
    names: ['rem'],
    summary: 'The remainder of `a` divided by `b`, with the sign of `a`.',
    example: ['\\rem -7 2', '-1'],
  }),
  calculation('power', [number('base'), { name: 'exponent', types: ['integer'] }], {
    names: ['^'],
    summary: 'The power, to at most 34 digits. The exponent is within ±2³¹.',
    example: ['\\^ 2 -2', '0.25'],
  }),
  unary('abs', { names: ['abs'], summary: 'The number without its sign.', example: ['\\abs -0.50', '0.50'] }),
  unary('negate', { names: ['negate'], summary: 'The number with the other sign.', example: ['\\negate 2.5', '-2.5'] }),
  unary('ceil', {
    names: ['ceil'],
    result: ['integer'],
    summary: 'Rounds up to a whole number.',
    example: ['\\ceil 1.01', '2'],
  }),
  unary('floor', {
    names: ['floor'],
    result: ['integer'],
    summary: 'Rounds down to a whole number.',
    example: ['\\floor -0.5', '-1'],
  }),
  binary('min', { names: ['min'], summary: 'The lesser; `a` on a tie.', example: ['\\lit 2 | min -2', '-2'] }),
  binary('max', { names: ['max'], summary: 'The greater; `a` on a tie.', example: ['\\lit 1 | max 1.0', '1.0'] }),
  unary('round', {
    names: ['round'],
    options: [{ name: 'scale', types: ['integer'] }],
    setting: 'rounding',
    summary: 'Rounds by the `rounding` setting to exactly `scale` decimals: 0 by default, from -1000 to 1000.',
    example: ['\\round 2.675 scale: 2', '2.68'],
  }),
  calculation('toNumber', [numberOrText], {
    names: ['number', 'toNumber'],
    summary: 'The number that a text such as `-1.50`, `2e3` or `0x1F` spells. Other text is an error.',
    example: ['\\lit "0x1F" | number', '31'],
  }),
  calculation('toInteger', [numberOrText], {
    names: ['integer', 'toInteger'],
    result: ['integer'],
    summary: 'As `number`, then cut toward zero.',
    example: ['\\integer "-9.99"', '-9'],
  }),
  calculation('range', [number('from'), number('to')], {
    names: ['..', 'range'],
    constantTime: true,
    result: ['sequence'],
    summary: 'The numbers from `from`, in steps of 1, while not above `to`. Its elements are made only as needed.',
    example: ['\\.. 2 5', '[2, 3, 4, 5]'],
  }),
];

export const NUMBER_EXTRAS: readonly Command[] = [
  calculation('sum', [{ name: 'numbers', types: ['sequence'], elements: ['number'] }], {
    names: ['sum'],
    summary: 'The total; 0 for an empty sequence.',
    example: ['\\seq {0.10 0.2} | sum', '0.30'],
  }),
  {
    names: ['format'],
    parameters: [number('number')],
    options: [
      { name: 'locale', types: ['text'] },
      { name: 'currency', types: ['text'] },
    ],
    setting: 'rounding',
    result: ['text'],
    run: runtime('format'),
    effect: 'options',
    trust: 'data',
    summary:
      "Groups the digits as the locale does (default: the render's, else `en-US`) and keeps every decimal. With `currency`, rounds to that currency's decimals by the `rounding` setting.",
    example: ['\\lit 1234.5 | format currency: "USD"', '$1,234.50'],
  },
];
