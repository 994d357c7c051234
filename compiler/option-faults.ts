import { delimiterFault } from './delimiters.js';
import { EDITIONS, ESCAPE_MODES, OUTPUTS, ROUNDING_MODES } from './options.js';

const CHOICES = { edition: EDITIONS, escape: ESCAPE_MODES, output: OUTPUTS, rounding: ROUNDING_MODES };
const TYPES = {
  filename: 'string',
  today: 'string',
  strict: 'boolean',
  untrusted: 'boolean',
  optimize: 'boolean',
  readFile: 'function',
  listFiles: 'function',
};

/** Says what is wrong with the arguments of a compile, if anything. */
export function optionFault(text: unknown, options: Record<string, unknown>): string | undefined {
  if (typeof text !== 'string') return `the template must be a string, not ${text === null ? 'null' : typeof text}`;
  for (const [name, choices] of Object.entries<readonly unknown[]>(CHOICES)) {
    const value = options[name];
    if (value !== undefined && !choices.includes(value)) {
      return `the option ${name} must be one of ${choices.join(', ')}, not ${String(value)}`;
    }
  }
  for (const [name, type] of Object.entries(TYPES)) {
    if (options[name] !== undefined && typeof options[name] !== type) return `the option ${name} must be a ${type}`;
  }
  const roots = options.include === undefined ? [''] : [options.include].flat();
  if (roots.length === 0 || roots.some((root) => typeof root !== 'string')) {
    return 'the option include must be a string, or a list of one or more';
  }
  return options.delimiters === undefined ? undefined : delimiterFault(options.delimiters);
}
