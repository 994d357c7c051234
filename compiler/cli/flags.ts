import { InvalidArgumentError, Option } from 'commander';
import { ESCAPE_MODES, OUTPUTS, ROUNDING_MODES } from '../options.js';
import { FORMATS } from '../project/settings/index.js';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function collectAssignment(value: string, earlier?: string[]): string[] {
  if (!/^[^=]+=/.test(value)) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return collect(value, earlier);
}

/** A switch has an unlisted `--no-` form, which overrides package.json. */
const toggle = (name: string, description: string): Option[] => [
  new Option(`--${name}`, description),
  new Option(`--no-${name}`).hideHelp(),
];

const group = (heading: string, options: Option[]): Option[] => options.map((option) => option.helpGroup(heading));

export const templateFlags = (): Option[] => [
  new Option('-w, --watch', 'keep running, and redo what each change affects'),
  ...group('Templates:', [
    new Option('--include <dir>', 'the root of includes (default: the folder given)'),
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
    new Option('--format <format>', 'the module system').choices(FORMATS),
  ]);

export const renderFlags = (): Option[] => [
  ...group('Data:', [
    new Option('-d, --data <file>', 'JSON or YAML; - reads standard input; repeatable').argParser(collect),
    new Option('-s, --set <name=value>', 'one value, over the data files; repeatable').argParser(collectAssignment),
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
