import { InvalidArgumentError, Option } from 'commander';
import { DATA_FORMATS } from '../data-files/formats.js';
import { DECIMAL_MARKS } from '../data-files/options.js';
import { EDITIONS, ESCAPE_MODES, OUTPUTS, ROUNDING_MODES } from '../options.js';
import type { Each } from '../project/pages/items.js';
import { MODULE_FORMATS } from '../project/settings.js';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function collectAssignment(value: string, earlier?: string[]): string[] {
  if (!/^[^=]+=/.test(value)) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return collect(value, earlier);
}

function parseEach(value: string, earlier?: Each): Each {
  const [, variable, list] = /^([^=.\s]+)=(.+)$/.exec(value) ?? [];
  if (!variable) throw new InvalidArgumentError('Write it as NAME=LIST, such as post=posts.');
  if (earlier) throw new InvalidArgumentError('It can be given only once.');
  return { variable, list };
}

/** A switch has an unlisted `--no-` form, which overrides package.json. */
const toggle = (name: string, description: string): Option[] => [
  new Option(`--${name}`, description),
  new Option(`--no-${name}`).hideHelp(),
];

const group = (heading: string, options: Option[]): Option[] => options.map((option) => option.helpGroup(heading));

export const templateFlags = (): Option[] => [
  new Option('-w, --watch', 'keep running, and redo what each change affects'),
  ...toggle('deny-warnings', 'let a warning fail the run, as an error does'),
  ...group('Templates:', [
    new Option('--edition <edition>', 'the rules for files that do not choose (default: classic)').choices(EDITIONS),
    new Option('--include <dir>', 'a root of includes (default: the folder given); repeatable').argParser(collect),
    new Option('--escape <mode>', 'how data is escaped').choices(ESCAPE_MODES),
    ...toggle('strict', 'make a missing variable, field or index an error'),
    new Option('--rounding <mode>', 'how \\round breaks ties').choices(ROUNDING_MODES),
    new Option('--today <pattern>', 'the date pattern of \\today'),
    ...toggle('untrusted', 'refuse what could run code, and bound the work of a render'),
    new Option('--output <kind>', 'what a module returns').choices(OUTPUTS),
  ]),
];

export const moduleFlags = (): Option[] =>
  group('Modules:', [
    ...toggle('bundle', 'copy the runtime and packs in use beside the modules'),
    ...toggle('minify', 'minify the modules'),
    new Option('--format <format>', 'the module system').choices(MODULE_FORMATS),
  ]);

export const renderFlags = (): Option[] => [
  ...group('Data:', [
    new Option('-d, --data <[name=]path>', 'a data file or folder; - reads standard input; repeatable').argParser(
      collect,
    ),
    new Option('-s, --set <name=value>', 'one value, over the data files; repeatable').argParser(collectAssignment),
    new Option('--each <name=list>', 'a page for each element; -o may hold {name.field}').argParser(parseEach),
    new Option('--data-format <format>', 'for data with no known extension').choices(Object.keys(DATA_FORMATS)),
    new Option('--data-encoding <name>', 'for data that is not Unicode, such as windows-1252'),
    new Option('--data-decimal <mark>', 'what stands before the fractions in a table').choices(DECIMAL_MARKS),
    new Option('--time-zone <zone>', 'the zone of \\now and \\today, such as Europe/Paris'),
    new Option('--locale <tag>', 'the language of dates and numbers, such as de-AT'),
    new Option('--now <time>', 'the time of \\now and \\today, such as 2030-01-31T09:00:00Z'),
  ]),
  ...group('Charcoal:', [
    new Option('--input <text>', 'what \\InputString and \\InputNumber read; repeatable').argParser(collect),
    new Option('--seed <seed>', 'make \\Random and \\RandomBit repeatable'),
    ...toggle('python', 'let the Python operators run python3'),
  ]),
];
