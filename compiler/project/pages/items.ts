import { listOf } from '../../../runtime/values/collections.js';
import { namesOf, readField } from '../../../runtime/values/fields.js';
import { kindOf } from '../../../runtime/values/kind.js';
import { fieldAt } from '../../../runtime/values/paths.js';
import { toFields } from '../../data/values.js';
import { fileError } from '../../disk/files.js';

/** `post=posts`: a page for each element of a list. */
export interface Each {
  readonly variable: string;
  readonly list: string;
}

export interface Item {
  /** How messages name it: `post 3 of 12 (hello.md)`. */
  readonly label: string;
  /** All of the data, with the element under its variable. */
  readonly data: () => object;
}

const NAMING_FIELDS = ['file', 'id', 'slug', 'name', 'title'];

function nameOf(element: unknown): string | undefined {
  const names = kindOf(element) === 'object' ? NAMING_FIELDS.map((field) => fieldAt(element, field)) : [element];
  const name = names.find((value) => value !== '' && ['text', 'number'].includes(kindOf(value)));
  return name === undefined ? undefined : `${name}`.replace(/[\s\p{Cc}]+/gu, ' ').slice(0, 80);
}

/** `template` is the path that a fault is reported at. */
export function itemsOf(data: object, { variable, list }: Each, template: string): Item[] {
  const value = fieldAt(data, list);
  const kind = kindOf(value);
  const fields = new Map(namesOf(data).map((name) => [name, readField(data, name)]));
  if (kind !== 'sequence') {
    const lists = [...fields.keys()].filter((name) => kindOf(fields.get(name)) === 'sequence');
    const found = kind === 'nil' ? 'is not in the data' : `is ${kind === 'object' ? 'an object' : 'a single value'}`;
    const hint = lists.length > 0 ? `The lists in the data are: ${lists.join(', ')}` : `Give one: --data ${list}=FILE`;
    throw fileError('bad-data', template, `--each needs a list, but "${list}" ${found}`, hint);
  }
  return listOf(value).map((element, index, { length }) => ({
    get label() {
      const name = nameOf(element);
      return `${variable} ${index + 1} of ${length}${name ? ` (${name})` : ''}`;
    },
    data: () => toFields(fields.set(variable, element)),
  }));
}
