import { existsSync } from 'node:fs';
import { dirname, extname, resolve } from 'pathe';
import type { FileOptions } from '../data-files/file.js';
import { isFolder } from '../disk/folders.js';
import { TEMPLATE_EXTENSION } from '../files/files.js';
import type { Each } from '../project/pages/items.js';
import type { PathPattern } from '../project/pages/pattern.js';
import { checkSettings, faultIn, findSettings, type Settings } from '../project/settings.js';

export type CommandName = 'compile' | 'render' | 'check' | 'types';

export interface Flags extends Omit<Settings, 'seed' | 'data'> {
  data?: string[];
  watch?: boolean;
  json?: boolean;
  fix?: boolean;
  each?: Each;
  set?: string[];
  input?: string[];
  seed?: string;
}

/** What the user asked for, checked, with absolute paths. */
export interface Request {
  readonly command: CommandName;
  readonly inputs: readonly string[];
  /** The settings given as flags, which override package.json. */
  readonly overrides: Settings;
  /** Where the package.json of the run as a whole is looked for. */
  readonly home: string;
  readonly out?: string;
  /** Whether `out` names the one file to render, rather than a folder. */
  readonly outIsFile: boolean;
  readonly each?: Each;
  /** Where the pages of `each` go. `out` is its folder. */
  readonly pattern?: PathPattern;
  readonly assignments: readonly string[];
  /** Standard input, if `-` stands among the templates or data files. Its path is there in its place. */
  readonly stdin?: FileOptions['stdin'];
  readonly watch: boolean;
  readonly json: boolean;
  readonly fix: boolean;
}

export class UsageError extends Error {}

const STDIN = '<stdin>';
/** `-` or `rows=-` */
const NAMES_STDIN = /^([^=]+=|)-$/;

function refuse(message: string): never {
  throw new UsageError(message);
}

function overridesOf({ watch, json, fix, each, set, input, seed, data, ...flags }: Flags): Settings {
  for (const [name, value] of Object.entries(flags)) {
    const fault = faultIn(name, value, `--${name.replace(/[A-Z]/, '-$&').toLowerCase()}`);
    if (fault) refuse(fault);
  }
  // `--seed 7` must give what the render option `seed: 7` gives.
  const typedSeed = seed && String(Number(seed)) === seed ? Number(seed) : seed;
  const files = data?.map((given) => given.replace(NAMES_STDIN, `$1${STDIN}`));
  return checkSettings({ ...flags, inputs: input, seed: typedSeed, data: files }, resolve(), refuse);
}

function checkInput(command: CommandName, given: string): void {
  const path = resolve(given);
  const needsName = command === 'compile' || command === 'types';
  if (given === '-') {
    if (needsName) refuse('only render and check read a template from standard input');
  } else if (!existsSync(path)) {
    refuse(`there is no file or folder ${given}${/^\w+$/.test(given) ? ', and no such command' : ''}`);
  } else if (needsName && !isFolder(path) && !TEMPLATE_EXTENSION.test(path)) {
    refuse(`${given} is not a template: those end in .backslash or .bac`);
  }
}

async function patternOf(written: string): Promise<PathPattern> {
  const { PathFault, PathPattern } = await import('../project/pages/pattern.js');
  try {
    return new PathPattern(written);
  } catch (error) {
    if (!(error instanceof PathFault)) throw error;
    refuse(`-o ${written} cannot be used with --each: ${error.message}. Write it like -o "site/{post.slug}.html"`);
  }
}

/** Where the results go. `given` is as the user wrote the templates. */
async function destinationOf(
  command: CommandName,
  given: readonly string[],
  home: string,
  flags: Flags,
): Promise<Pick<Request, 'out' | 'outIsFile' | 'pattern'>> {
  const isSingle = given.length === 1 && !isFolder(resolve(given[0]));
  if (flags.each && !isSingle) refuse('--each takes one template');
  const prints = command === 'render' && (flags.out ?? '-') === '-';
  if (command === 'check' || (prints && isSingle)) return { outIsFile: false };

  const written = prints ? undefined : (flags.out ?? (command === 'compile' ? findSettings(home).out : undefined));
  if (!written) refuse('name the output folder: -o dist/');
  const pattern = flags.each && (await patternOf(written));
  const out = pattern?.folder ?? resolve(written);
  const mayBeFile = command === 'render' && isSingle && !pattern && !isFolder(out) && !/[\\/]$/.test(written);
  if (mayBeFile && (given[0] === '-' || extname(out) || existsSync(out))) return { out, outIsFile: true };
  if (existsSync(out) && !isFolder(out)) refuse(`${pattern ? out : written} is a file, not a folder`);
  if (!pattern && given.includes('-')) refuse('standard input has no name, so -o must name a file');
  return { out, outIsFile: false, pattern };
}

async function stdinOf(given: readonly string[], { data = [], watch, fix }: Flags): Promise<Request['stdin']> {
  const readers = [...given.filter((path) => path === '-'), ...data.filter((path) => NAMES_STDIN.test(path))].length;
  if (readers === 0) return undefined;
  if (readers > 1) refuse('standard input can be read only once');
  if (watch) refuse('--watch cannot watch standard input');
  if (fix) refuse('--fix changes files, and standard input is none');
  const { readStream } = await import('../data-files/text.js');
  return { path: resolve(STDIN), bytes: await readStream(process.stdin, resolve(STDIN)) };
}

export async function requestOf(command: CommandName, paths: readonly string[], flags: Flags): Promise<Request> {
  const { watch = false, json = false, fix = false, set: assignments = [], each } = flags;
  const overrides = overridesOf(flags);
  if (command === 'render' && overrides.output === 'stream')
    refuse('render waits for no promise, and has no stream: await the values in the data file, or compile a module');
  const given = paths.length > 0 ? paths : (findSettings(resolve()).templates ?? []);
  if (given.length === 0) refuse('name the templates: a folder, or files. To start a project, run backslashc init');
  for (const path of given) checkInput(command, path);

  const inputs = given.map((path) => resolve(path === '-' ? STDIN : path));
  const home = isFolder(inputs[0]) ? inputs[0] : dirname(inputs[0]);
  const destination = await destinationOf(command, given, home, flags);
  const stdin = await stdinOf(given, flags);
  return { command, inputs, overrides, home, ...destination, each, assignments, stdin, watch, json, fix };
}
