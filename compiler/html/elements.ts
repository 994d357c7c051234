import { isNearForeign, NESTING_ELEMENTS, type Nesting } from './nesting.js';

/** The elements whose content is not read as that of any other. */
export const PARSED_APART = ['style', 'mj-style', 'title', 'textarea', ...NESTING_ELEMENTS];
/** Those that have an attribute which means more than elsewhere. */
const WITH_OWN_ATTRIBUTES = ['object', 'meta', 'set', 'animate'];
const SPECIAL = [...PARSED_APART, ...NESTING_ELEMENTS.map((name) => `/${name}`), ...WITH_OWN_ATTRIBUTES, 'plaintext'];
const LONGEST_NAME = 16;

/** Stand for every name that means nothing special. */
const OTHER = 'x-';
const CUSTOM = 'x--';

export const isCustom = (element: string | undefined): boolean => element !== OTHER && element?.includes('-') === true;

/** Names that cannot become a special one are all the same, which keeps the set of possible states small. */
export function reduceElement(name: string, nesting: Nesting): string {
  if (isNearForeign(nesting)) return name.slice(0, LONGEST_NAME);
  const local = name.slice(name.lastIndexOf(':') + 1);
  const slash = name[0] === '/' ? '/' : '';
  if (!SPECIAL.some((candidate) => candidate.startsWith(local)))
    return !slash && isCustom(name) ? CUSTOM : slash + OTHER;
  return local === name ? name : `${slash}x:${local}`;
}
