import { Command, CommanderError, Option } from 'commander';
import { resolve } from 'pathe';
import { BackslashError } from '../../runtime/error.js';
import { isFolder } from '../disk/folders.js';
import { VERSION } from '../project/own-package.js';
import { findTemplates } from '../project/templates.js';
import { Builder } from './builder.js';
import { moduleFlags, renderFlags, templateFlags } from './flags.js';
import { Reporter } from './reporter.js';
import { type CommandName, type Flags, type Request, requestOf, UsageError } from './request.js';

const EXAMPLES = `
Examples:
  backslashc init                                start a project
  backslashc templates/ -o dist/                 compile a folder to modules
  backslashc templates/ -o dist/ --watch         and again on every change
  backslashc render page.html.backslash --data page.json
  backslashc render templates/ --data site.yaml -o site/
  backslashc render letter.txt.backslash -d rows=people.csv --each person=rows -o "out/{person.id}.txt"
  echo 'Hello, \\name!' | backslashc render - --set name=Ada
  backslashc check templates/ --fix

Templates end in .backslash or .bac; those that start with _ are only for including.
Settings may also stand under "backslash" in package.json.
Exit status: 0 done, 1 a fault in a template or data, 2 wrong usage.`;

async function run(request: Request): Promise<number> {
  const builder = new Builder(request, new Reporter(request));
  if (!request.watch) return (await builder.build()) ? 0 : 1;
  await (await import('./watch.js')).watch(builder);
  return 0;
}

/** A folder of templates keeps its meaning, though a command has since been given its name. */
const namesTemplates = (name: string, args: readonly string[]): boolean =>
  args.includes(name) && isFolder(resolve(name)) && findTemplates([resolve(name)], () => {}).length > 0;

/** Gives the exit status. */
export async function runProgram(args: readonly string[]): Promise<number> {
  let status = 0;
  const program = new Command('backslashc')
    .enablePositionalOptions()
    .exitOverride()
    .showHelpAfterError('Run backslashc --help for the usage.')
    .addHelpText('afterAll', EXAMPLES);

  function define(command: Command, name: CommandName, description: string, options: Option[]): void {
    command.description(description).argument('[templates...]', 'files and folders');
    for (const option of [...options, ...templateFlags()]) command.addOption(option);
    command.version(VERSION, '-v, --version').action(async (paths: string[], flags: Flags) => {
      const before = name === 'compile' ? {} : program.opts();
      status = await run(await requestOf(name, paths, { ...before, ...flags }));
    });
  }

  const out = (value: string, description: string): Option => new Option(`-o, --out <${value}>`, description);
  define(program, 'compile', 'Compiles Backslash templates to JavaScript modules.', [
    out('dir', 'the folder for the modules'),
    ...moduleFlags(),
  ]);
  define(program.command('render'), 'render', 'render templates with data; - reads standard input', [
    out('path', 'a folder, or a file for one template (default: standard output)'),
    ...renderFlags(),
  ]);
  define(program.command('check'), 'check', 'report errors and warnings only', [
    new Option('--json', 'print them as a JSON array on standard output'),
    new Option('--fix', 'rewrite the files where the fix is certain'),
  ]);
  define(program.command('types'), 'types', 'write declarations for templates that are imported directly', [
    out('dir', 'the folder for the declarations'),
  ]);
  if (!namesTemplates('init', args)) {
    program
      .command('init')
      .description('set a project up for the modern edition, with a first page')
      .argument('[folder]', 'the project', '.')
      .action(async (folder: string) => (await import('./commands/init.js')).init(resolve(folder)));
  }
  if (!namesTemplates('lsp', args) || args.includes('--stdio')) {
    program
      .command('lsp')
      .description('start the language server for an editor')
      .option('--stdio', 'talk over standard input and output (the default)')
      .addOption(new Option('--clientProcessId <pid>', 'end when this process does').hideHelp())
      .action(async () => (await import('../lsp/server.js')).serve());
  }

  try {
    await program.helpCommand(true).parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    if (error instanceof BackslashError) {
      const reporter = new Reporter({ json: args.includes('--json') });
      reporter.error(error);
      reporter.finish();
      return error.code === 'bad-settings' ? 2 : 1;
    }
    if (!(error instanceof UsageError)) throw error;
    console.error(args.length > 0 ? `error: ${error.message}` : program.helpInformation() + EXAMPLES);
    return 2;
  }
}
