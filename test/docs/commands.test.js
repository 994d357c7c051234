import { template } from 'backslashc';
import { expect, test } from 'vitest';
import { CORE_FAMILIES, PACKS } from '../../lib/compiler/commands/table.js';
import { code, generatedPage, section } from './markdown.js';

const INTRODUCTION = `# Commands

Arguments are listed in the order you write them, and a [pipe](language.md#pipes) supplies the last. A name with a colon
is an option. An argument with no type takes any value; any other type than those listed is the error \`wrong-type\`.
The examples are shown with escaping off. \`\\if\`, \`\\for\`, \`\\set\` and the other forms are in [the language](language.md).`;

const PACK_INTRODUCTIONS = {
  extras: 'These work after a pipe in any template. To write one before its arguments, start with `\\use extras`.',
  charcoal: 'These need `\\use charcoal`. [The Charcoal pack](charcoal.md) has the rules that they share.',
};

const either = new Intl.ListFormat('en-GB', { type: 'disjunction' });

function accepted({ types, elements, form }) {
  if (form?.kind === 'lambda') return form.binds.length > 0 ? 'run for each element' : 'run only if needed';
  if (form?.kind === 'word') return either.format(form.choices);
  if (form?.kind === 'command') return "a command's name";
  return types && `${either.format(types)}${elements ? ` of ${either.format(elements)}s` : ''}`;
}

const argument = (label, parameter) => [code(label), accepted(parameter)].filter(Boolean).join(' ');

const rowOf = ({ names, parameters, options = [], summary, example }) => [
  names.map(code).join(' '),
  [
    ...parameters.map((parameter) => argument(parameter.name, parameter)),
    ...options.map((option) => argument(`${option.name}:`, option)),
  ].join('<br>'),
  summary,
  example ? `${code(example[0].replace(/^\\use \w+ /, ''))} → ${example[1] ? code(example[1]) : 'nothing'}` : '',
];

const families = [
  ...Object.entries(CORE_FAMILIES).map(([title, commands]) => ({ title, commands })),
  ...[...PACKS].map(([name, { commands }]) => ({
    title: name[0].toUpperCase() + name.slice(1),
    introduction: PACK_INTRODUCTIONS[name],
    commands,
  })),
];

test('docs/commands.md follows the command table', async () => {
  const sections = families.map(({ title, introduction, commands }) =>
    section(title, introduction, ['Command', 'Arguments', 'Result', 'Example'], commands.map(rowOf)),
  );
  const page = generatedPage('compiler/commands/', [INTRODUCTION, ...sections]);
  await expect(page).toMatchFileSnapshot('../../docs/commands.md');
});

const examples = families.flatMap(({ commands }) => commands.map(({ example }) => example).filter(Boolean));

test.each(examples)('%s', (source, output) => {
  expect(template(source, { escape: 'none' })()).toBe(output);
});
