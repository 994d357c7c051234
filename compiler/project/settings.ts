import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'pathe';
import type { RenderOptions } from '../../runtime/render.js';
import { parseTimestamp } from '../../runtime/time/parse.js';
import { zoneNamed } from '../../runtime/time/zone.js';
import { parseJson } from '../data/json.js';
import type { FileOptions } from '../data-files/file.js';
import { DATA_FORMATS } from '../data-files/formats.js';
import type { DataSource } from '../data-files/index.js';
import { DECIMAL_MARKS } from '../data-files/options.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Source } from '../diagnostics/source.js';
import { ancestors, readSource } from '../disk/files.js';
import { isKnownCharset } from '../files/decode.js';
import { type CompileOptions, EDITIONS, ESCAPE_MODES, OUTPUTS, ROUNDING_MODES } from '../options.js';

export const MODULE_FORMATS = ['esm', 'cjs'] as const;

const SETTINGS_KEY = /"backslash"\s*:/;

/** What shapes a template's module and its render, wherever that is set. */
export type TemplateSettings = Pick<
  CompileOptions,
  'edition' | 'include' | 'escape' | 'strict' | 'rounding' | 'today' | 'delimiters' | 'untrusted' | 'output'
> &
  Pick<RenderOptions, 'timeZone' | 'locale' | 'now' | 'limits' | 'inputs' | 'seed'> & {
    /** Lets Charcoal's Python operators run `python3`. */
    python?: boolean;
  };

/** What may stand under "backslash" in package.json. */
export interface Settings extends TemplateSettings, Pick<FileOptions, 'dataFormat' | 'dataEncoding' | 'dataDecimal'> {
  templates?: string[];
  out?: string;
  bundle?: boolean;
  minify?: boolean;
  denyWarnings?: boolean;
  format?: (typeof MODULE_FORMATS)[number];
  data?: DataSource[];
}

type Rule = readonly [wanted: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isObject = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);
const oneOf = (choices: readonly unknown[]): Rule => [`one of ${choices.join(', ')}`, (v) => choices.includes(v)];

const SWITCH: Rule = ['true or false', (value) => typeof value === 'boolean'];
const TEXT: Rule = ['a text', isText];
const PATHS: Rule = ['a path or a list of paths', (value) => [value].flat().every(isText)];

function parsedBy(parse: (value: string) => unknown, wanted: string): Rule {
  const accepts = (value: unknown): boolean => {
    try {
      return isText(value) && !!parse(value as string);
    } catch {
      return false;
    }
  };
  return [wanted, accepts];
}

const ISO_TIME = parsedBy(parseTimestamp, 'an ISO time, such as 2030-01-31T09:00:00Z');

const RULES: Record<keyof Settings, Rule> = {
  templates: PATHS,
  out: TEXT,
  bundle: SWITCH,
  minify: SWITCH,
  format: oneOf(MODULE_FORMATS),
  output: oneOf(OUTPUTS),
  edition: oneOf(EDITIONS),
  include: [PATHS[0], (value) => PATHS[1](value) && [value].flat().length > 0],
  escape: oneOf(ESCAPE_MODES),
  strict: SWITCH,
  rounding: oneOf(ROUNDING_MODES),
  today: TEXT,
  delimiters: ['a list of three texts', (value) => Array.isArray(value) && value.length === 3 && value.every(isText)],
  untrusted: SWITCH,
  denyWarnings: SWITCH,
  data: PATHS,
  dataFormat: oneOf(Object.keys(DATA_FORMATS)),
  dataEncoding: parsedBy(isKnownCharset, 'an encoding, such as windows-1252'),
  dataDecimal: oneOf(DECIMAL_MARKS),
  timeZone: parsedBy(zoneNamed, 'a time zone, such as Europe/Paris or +01:00'),
  locale: parsedBy(Intl.getCanonicalLocales, 'a language tag, such as de-AT'),
  now: [ISO_TIME[0], (value) => value instanceof Date || ISO_TIME[1](value)],
  limits: ['an object of numbers', (value) => isObject(value) && Object.values(value).every(Number.isFinite)],
  inputs: ['a list', Array.isArray],
  seed: ['a number or a text', (value) => Number.isFinite(value) || isText(value)],
  python: SWITCH,
};

/** What is wrong with a setting, if anything. `label` is how the user wrote its name. */
export function faultIn(name: string, value: unknown, label = `"${name}"`): string | undefined {
  if (!Object.hasOwn(RULES, name)) return `${label} is not a setting; those are ${Object.keys(RULES).join(', ')}`;
  const [wanted, accepts] = RULES[name as keyof Settings];
  return accepts(value) ? undefined : `${label} must be ${wanted}, not ${JSON.stringify(value)}`;
}

/** `FILE` or `NAME=FILE`. A file whose own name holds `=` wins. */
function dataSourceOf(given: string, folder: string): DataSource {
  const [, name, path] = /^([^=/\\]+)=(.+)$/s.exec(given) ?? [];
  const whole = resolve(folder, given);
  return name && !existsSync(whole) ? { name, path: resolve(folder, path) } : { path: whole };
}

/** Checks settings, drops those that are undefined, and makes their paths absolute from `folder`. */
export function checkSettings(given: object, folder: string, refuse: (fault: string, name: string) => never): Settings {
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(
    entries.map(([name, value]) => {
      const fault = faultIn(name, value);
      if (fault) refuse(fault, name);
      if (name === 'data') return [name, [value].flat().map((given) => dataSourceOf(given, folder))];
      if (name !== 'out' && name !== 'include' && name !== 'templates') return [name, value];
      const paths = [value].flat().map((path) => resolve(folder, path));
      return [name, name === 'templates' || paths.length > 1 ? paths : paths[0]];
    }),
  );
}

function settingsIn(source: Source): Settings | undefined {
  const { text, path } = source;
  function refuse(fault: string, name: string): never {
    const start = Math.max(text.indexOf(`"${name}"`, text.search(SETTINGS_KEY)), 0);
    throw errorAt('bad-settings', { source, start, end: start + name.length + 2 }, fault);
  }
  let given: unknown;
  try {
    given = JSON.parse(text).backslash;
  } catch {
    // This throws too, and says where.
    parseJson({ source, start: 0, end: text.length });
  }
  if (given === undefined) return undefined;
  if (!isObject(given)) refuse('"backslash" must be an object of settings', 'backslash');
  return checkSettings(given, dirname(path), refuse);
}

/**
 * The settings of the nearest package.json that has any, from `folder` up. An installed package never takes those of
 * the project around it. `onRead` hears of each package.json on the way, for watchers.
 */
export function findSettings(folder: string, onRead?: (path: string) => void): Settings {
  for (const above of ancestors(folder)) {
    if (basename(above) === 'node_modules') break;
    const path = join(above, 'package.json');
    if (!existsSync(path)) continue;
    onRead?.(path);
    const source = readSource(path);
    const settings = SETTINGS_KEY.test(source.text) && settingsIn(source);
    if (settings) return settings;
  }
  return {};
}

export function compileOptionsOf(settings: TemplateSettings): CompileOptions {
  const { edition, include, escape: mode, strict, rounding, today, delimiters, untrusted, output } = settings;
  const options = { edition, include, escape: mode, strict, rounding, today, delimiters, untrusted, output };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
