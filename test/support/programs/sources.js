import { MACROS } from './calls.js';
import { classic } from './classic.js';
import { modern } from './modern.js';

const printerOf = ({ edition, isInfix }) => (edition === 'modern' ? modern(isInfix) : classic);

function definitionOf(macro, name) {
  const { argument, body } = printerOf(macro);
  const fallback = (tree) => (tree[0] === 'literal' ? argument(tree) : body(tree));
  const head = [...macro.parameters, ...macro.options.map(([option, tree]) => `${option}: ${fallback(tree)}`)];
  return `\\def ${name} ${head.join(' ')} ${body(macro.body)}`;
}

/** A resolved program's text, and that of its files by name, for the compile option `edition`. */
export function sourcesOf({ files: parts, macros, main }, edition = 'classic') {
  const fileOf = (unit, text) => (unit.edition === edition ? text : `\\use ${unit.edition}\n${text}`);
  const textOf = (unit) => printerOf(unit).statements(unit.body);
  const files = Object.fromEntries(parts.map((part, index) => [`part${index}.backslash`, fileOf(part, textOf(part))]));
  // A macro of the other edition needs a file of its own.
  const definitions = macros.map((macro, index) => {
    const definition = definitionOf(macro, MACROS[index]);
    if (macro.edition === main.edition) return definition;
    files[`library${index}.backslash`] = fileOf(macro, definition);
    return `\\include "library${index}"`;
  });
  const ending = main.edition === 'modern' ? '\n' : '';
  return { source: fileOf(main, definitions.map((line) => line + ending).join('') + textOf(main)), files };
}
