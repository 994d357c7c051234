import { type Command, type Parameter, type RuntimeModule, runtime } from './signature.js';

export const anything = (name = 'value'): Parameter => ({ name });
export const text = (name = 'text'): Parameter => ({ name, types: ['text'] });
export const integer = (name: string): Parameter => ({ name, types: ['integer'] });
export const sequence: Parameter = { name: 'sequence', types: ['sequence'] };

/** An argument that is evaluated for each element, as `_`; a literal word or string picks that field. */
export const perElement = (name: string): Parameter => ({
  name,
  form: { kind: 'lambda', binds: ['_'], picksField: true },
});

export type Details = Pick<Command, 'summary' | 'example'> & Partial<Command>;

/** A command whose function in the runtime has the same name, unless `details` give other `names`. */
export const row = (name: string, parameters: Parameter[], details: Details, module?: RuntimeModule): Command => ({
  names: [name],
  parameters,
  run: runtime(name, module),
  ...details,
});

export const textRow = (name: string, parameters: Parameter[], details: Details, module?: RuntimeModule): Command =>
  row(name, parameters, { result: ['text'], ...details }, module);
