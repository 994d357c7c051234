// A resolved program's trees as text of the classic edition.
import { callOf } from './calls.js';

const all = (trees) => trees.map(print).join(' ');
const otherwise = (tree) => (tree ? ` \\else ${print(tree)}` : '');

const FORMS = {
  text: (written) => written,
  literal: (value) => `\\lit ${JSON.stringify(value)}`,
  read: (path) => `\\${path.join('.')}`,
  group: (statements) => statements.map(print).join(''),
  seq: (items) => `\\seq {${all(items)}}`,
  object: (entries) =>
    entries.length ? `\\{${entries.map(([key, value]) => `${key} ${print(value)}`).join(' ')}}` : '\\{}',
  range: (last) => `\\.. 1 ${last}`,
  set: (target, value) => `\\set ${target} ${print(value)}`,
  if: (branches, last) => `\\if ${branches.map(all).join(' \\elsif ')}${otherwise(last)}`,
  match: (subject, cases, last) =>
    `\\match ${print(subject)}${cases.map((each) => ` \\case ${all(each)}`).join('')}${otherwise(last)}`,
  for: (variable, over, each, last) =>
    `\\for ${variable ? `\\in ${variable} ` : ''}${all([over, each])}${otherwise(last)}`,
  invoke: (...call) => callOf(print, ...call),
  included: (index, isComputed) => (isComputed ? `\\include {part\\+ ${index} 0}` : `\\include part${index}`),
  join: (separator, items) => `\\lit ${print(items)} | join "${separator}"`,
  index: (target, key) => `\\. ${print(target)} ${key}`,
  shout: (value) => `\\string ${print(value)} | upcase`,
  element: (place, content) => (place === 'text' ? `<b>${print(content)}</b>` : `<a title="${print(content)}"></a>`),
};

/** Braces keep each node apart from its neighbours, and a group of one statement has that statement's value. */
function print([kind, ...parts]) {
  return `{${FORMS[kind]?.(...parts) ?? `\\${kind} ${all(parts)}`}}`;
}

export const classic = { statements: print, argument: print, body: print };
