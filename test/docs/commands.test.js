import { readFileSync } from 'node:fs';
import { template } from 'backslashc';
import { describe, expect, test } from 'vitest';
import { CONTENT_COMMANDS } from '../../lib/compiler/commands/content.js';
import { CORE_FAMILIES, PACKS } from '../../lib/compiler/commands/table.js';
import { code, section } from './markdown.js';

/** For each page, the commands that stand under each of its headings. */
const TABLES = {
  'commands.md': { ...CORE_FAMILIES, Extras: PACKS.get('extras').commands, Content: CONTENT_COMMANDS },
  'charcoal.md': { Operators: PACKS.get('charcoal').commands },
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

/** The page, with the first table under that heading made afresh. */
function withTable(page, [title, commands]) {
  const made = section(title, undefined, ['Command', 'Arguments', 'Result', 'Example'], commands.map(rowOf));
  const place = new RegExp(`^(## ${title}\\n(?:[^#|\\n].*\\n|\\n)*)(?:\\|.*\\n)+`, 'm');
  expect(page).toMatch(place);
  return page.replace(place, (_, before) => `${before}${made.slice(made.indexOf('|'))}\n`);
}

test.each(Object.entries(TABLES))('docs/%s follows the command table', async (name, tables) => {
  const page = readFileSync(new URL(`../../docs/${name}`, import.meta.url), 'utf8');
  await expect(Object.entries(tables).reduce(withTable, page)).toMatchFileSnapshot(`../../docs/${name}`);
});

const examples = Object.values(TABLES)
  .flatMap((tables) => Object.values(tables).flat())
  .map(({ example }) => example)
  .filter(Boolean);

describe.each(['modern', 'classic'])('in the %s edition', (edition) => {
  test.each(examples)('%s', (source, output) => {
    // The modern edition would write a space after the directive, but leaves out a line that holds only that.
    const lines = source.replace(/^(\\use \w+) /, '$1\n');
    expect(template(lines, { escape: 'none', edition })()).toBe(output);
  });
});
