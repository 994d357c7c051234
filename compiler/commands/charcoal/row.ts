import { type Command, type Parameter, runtime, type ValueType } from '../signature.js';

// Charcoal's types. A boolean counts as a number, and null as nil.
export const N: readonly ValueType[] = ['number', 'boolean'];
export const S: readonly ValueType[] = ['text'];
export const Q: readonly ValueType[] = ['sequence'];
export const NIL: readonly ValueType[] = ['nil', 'null'];

/** An operand of any of these types; with none, of any type at all. */
export const operand = (name: string, ...types: (readonly ValueType[])[]): Parameter =>
  types.length > 0 ? { name, types: types.flat() } : { name };

/** `names` are separated by spaces, and the first is also that of the runtime's function. */
export function operator(
  names: string,
  parameters: readonly Parameter[],
  row: Pick<Command, 'summary'> & Partial<Command>,
): Command {
  const spellings = names.split(' ');
  return {
    ...row,
    names: spellings,
    parameters,
    run: runtime(spellings[0], 'charcoal'),
    example: row.example && [`\\use charcoal ${row.example[0]}`, row.example[1]],
  };
}
