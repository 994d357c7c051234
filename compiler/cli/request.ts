import { existsSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { dirname, extname, resolve } from 'pathe';
import { TEMPLATE_EXTENSION } from '../files/files.js';
import type { FileOptions } from '../project/data/file.js';
import { isFolder } from '../project/folders.js';
import { checkSettings, faultIn, findSettings, type Settings } from '../project/settings/index.js';

export type CommandName = 'compile' | 'render' | 'check' | 'types';

export interface Flags extends Omit<Settings, 'seed' | 'data'> {
  data?: string[];
  watch?: boolean;
  json?: boolean;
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
  readonly assignments: readonly string[];
  /** Standard input, if `-` stands among the templates or data files. Its path is there in its place. */
  readonly stdin?: FileOptions['stdin'];
  readonly watch: boolean;
  readonly json: boolean;
}

export class UsageError extends Error {}

const STDIN = '<stdin>';

function refuse(message: string): never {
  throw new UsageError(message);
}

function overridesOf({ watch, json, set, input, seed, data, ...flags }: Flags): Settings {
  for (const [name, value] of Object.entries(flags)) {
    const fault = faultIn(name, value, `--${name.replace(/[A-Z]/, '-$&').toLowerCase()}`);
    if (fault) refuse(fault);
  }
  // `--seed 7` must give what the render option `seed: 7` gives.
  const typedSeed = seed && String(Number(seed)) === seed ? Number(seed) : seed;
  const files = data?.map((path) => (path === '-' ? STDIN : path));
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

export async function requestOf(command: CommandName, paths: readonly string[], flags: Flags): Promise<Request> {
  const { watch = false, json = false, set: assignments = [] } = flags;
  const overrides = overridesOf(flags);
  const given = paths.length > 0 ? paths : (findSettings(resolve()).templates ?? []);
  if (given.length === 0) refuse('name the templates: a folder, or files');
  for (const path of given) checkInput(command, path);

  const inputs = given.map((path) => resolve(path === '-' ? STDIN : path));
  const home = isFolder(inputs[0]) ? inputs[0] : dirname(inputs[0]);
  const isSingle = inputs.length === 1 && !isFolder(inputs[0]);
  const prints = command === 'render' && (flags.out ?? '-') === '-';
  const out = prints ? undefined : (overrides.out ?? (command === 'compile' ? findSettings(home).out : undefined));
  if (!out && command !== 'check' && !(prints && isSingle)) refuse('name the output folder: -o dist/');

  const looksLikeFile = !!out && !isFolder(out) && !/[\\/]$/.test(flags.out ?? '');
  const outIsFile =
    command === 'render' && isSingle && looksLikeFile && (given[0] === '-' || !!extname(out) || existsSync(out));
  if (out && !outIsFile && existsSync(out) && !isFolder(out)) refuse(`${flags.out ?? out} is a file, not a folder`);
  if (out && !outIsFile && given.includes('-')) refuse('standard input has no name, so -o must name a file');

  const readers = [...given, ...(flags.data ?? [])].filter((path) => path === '-').length;
  if (readers > 1) refuse('standard input can be read only once');
  if (readers > 0 && watch) refuse('--watch cannot watch standard input');
  const stdin = readers > 0 ? { path: resolve(STDIN), bytes: await buffer(process.stdin) } : undefined;
  return { command, inputs, overrides, home, out, outIsFile, assignments, stdin, watch, json };
}
