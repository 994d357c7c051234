import type { ObjectPattern, Pattern } from 'acorn';
import { matchesWhole, NAME } from '../commands/names.js';
import type { Command, Parameter } from '../commands/signature.js';
import type { Binding } from './module.js';

export type Signature = Pick<Command, 'parameters' | 'options'> & { readonly isAsync: boolean };

type Refuse = (reason: string) => never;

const withoutDefault = (pattern: Pattern): Pattern => (pattern.type === 'AssignmentPattern' ? pattern.left : pattern);

function optionsOf({ properties }: ObjectPattern, refuse: Refuse): Parameter[] {
  const names = properties.map((property) => {
    if (property.type === 'RestElement') return refuse('its options have a rest element');
    if (property.computed) return refuse('one of its options has a computed name');
    const { key } = property;
    const name = key.type === 'Identifier' ? key.name : `${key.type === 'Literal' && key.value}`;
    return matchesWhole(NAME, name) ? name : refuse(`a template cannot write its option "${name}"`);
  });
  return [...new Set(names)].map((name) => ({ name }));
}

/** The arguments and options of a function. `refuse` hears why they cannot be read. */
export function parametersOf(binding: Binding | undefined, refuse: Refuse): Signature {
  switch (binding?.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      break;
    case 'CallExpression':
      return refuse('it is the result of a call');
    case 'Link':
      return refuse(`it comes from "${binding.from}", whose source was not found`);
    default:
      return refuse(binding ? 'its value is known only by running the module' : 'nothing defines it');
  }
  const patterns = binding.params.map(withoutDefault);
  const last = patterns.at(-1);
  if (last?.type === 'RestElement') refuse('it has a rest parameter, and a command takes a fixed number of arguments');
  const options = last?.type === 'ObjectPattern' ? optionsOf(last, refuse) : undefined;
  const parameters = patterns
    .slice(0, options && -1)
    .map((pattern) => ({ name: pattern.type === 'Identifier' ? pattern.name : 'value' }));
  return { parameters, options, isAsync: binding.async };
}
