// What compiled modules import for `\use charcoal`. Each name is a promise to the modules that users have stored.
export { Add, AtIndex, Divide, IntDivide, Modulo, Multiply, Subtract } from './binary.js';
export { Canvas, JumpTo, Move, Peek, PeekAll, PeekDirection, PeekMoore, PeekVonNeumann, Print } from './canvas.js';
export { And, Each, Not, Or, Reduce, Ternary } from './control.js';
export { Evaluate, EvaluateCompiled } from './evaluate.js';
export { Exponentiate } from './exponentiate.js';
export { InputNumber, InputString } from './inputs.js';
export { Length, Pop, PushOperator, Reverse, Slice } from './items.js';
export { Equals, Greater, Less } from './order.js';
export { PythonEvaluate, PythonFunction } from './python.js';
export { Random, RandomBit } from './random.js';
export { CycleChop, InclusiveRange, Range } from './ranges.js';
export { PadLeft, PadRight } from './repetition.js';
export { Count, Find, FindAll } from './search.js';
export { Split } from './split.js';
export { Cast, Character, Join, Lowercase, Uppercase } from './texts.js';
export { Maximum, Minimum, Product, Sum } from './totals.js';
export { BitwiseNot, Decremented, Doubled, Halved, Incremented, Negate } from './unary.js';
