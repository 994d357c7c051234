import { areNear } from '../../runtime/values/spelling.js';
import { CORE, PACKS, PIPE_ONLY } from '../commands/table.js';

/** A shorter word is near too many names. */
const SHORTEST = 4;

/** The one of `known` that `name` is most likely a slip for. */
export const nearest = (name: string, known: readonly string[], shortest = SHORTEST): string | undefined =>
  known.find((other) => (name.length < shortest ? other.toLowerCase() === name.toLowerCase() : areNear(name, other)));

/** What other template languages call our commands. */
const ALIASES = new Map(
  Object.entries({
    upcase: 'upper uppercase toUpperCase',
    downcase: 'lower lowercase toLowerCase',
    size: 'length count len',
    head: 'first',
    take: 'limit',
    drop: 'skip offset',
    trim: 'strip',
    distinct: 'uniq unique',
    filter: 'where select',
    json: 'tojson toJSON dump jsonify stringify',
    url: 'urlencode url_encode encodeURIComponent',
    safe: 'raw',
    slug: 'slugify',
    stripTags: 'striptags strip_html',
    plural: 'pluralize',
    default: 'or',
    contains: 'includes',
    sort: 'sortBy sort_by',
    'format currency:': 'currency money',
    'round scale:': 'toFixed',
    '+': 'plus add',
    '-': 'minus',
    '*': 'times',
    '/': 'divided_by',
    rem: 'modulo mod',
  }).flatMap(([name, others]) => others.split(' ').map((other) => [other, name])),
);

/** The hint for an unknown name after a pipe, if it looks like a built-in command's. */
export function suggestCommand(name: string, macros: readonly string[]): string | undefined {
  const [pack] = [...PACKS].find(([, { commands }]) => commands.some(({ names }) => names.includes(name))) ?? [];
  if (pack) return `It is in a pack: start the template with \\use ${pack}.`;
  const near = ALIASES.get(name) ?? nearest(name, [...macros, ...CORE.keys(), ...PIPE_ONLY.keys()]);
  return near ? `Did you mean ${near}?` : undefined;
}
