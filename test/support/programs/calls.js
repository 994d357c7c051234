export const MACROS = ['one', 'two', 'three'];

/** A macro's call, in either edition. Options come in reverse order, after the arguments or before the last one. */
export function callOf(argument, index, args, options, areEarly) {
  const named = options.map(([name, value]) => `${name}: ${argument(value)}`).reverse();
  return `\\${MACROS[index]} ${args
    .map(argument)
    .toSpliced(areEarly ? -1 : args.length, 0, ...named)
    .join(' ')}`;
}
